package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.instrument.Bond;
import dev.rayic.market.Source;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.pricing.Discounting;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Guide 5.3: a lira bond bought or sold for a later value date is its flows after that date,
 * discounted to it.
 */
public final class ForwardBondRule {
  private ForwardBondRule() {}

  public static PriceBuilder price(Bond bond, LocalDate valueDate, Day day, Trail trail) {
    ListedTerms.explain(bond, trail);
    Indexation index = new Indexation(bond, day, trail);
    StartingPrice anchor = index.strip(rateFrom(bond, valueDate, day, trail));
    List<Flow> flows = new BondFlows(bond, day, trail).after(anchor.date());
    RollForward roll = new RollForward(day, trail);
    double rate = roll.solve(anchor, flows);
    double price = roll.discount(flows, rate, valueDate);
    return index
        .restore(
            new RolledPrice(price, new Discounting(flows, valueDate), rate, 0),
            anchor,
            index.factor())
        .under("Guide 5.3");
  }

  /**
   * The four steps: T's price for that value date, T's same-day price, the latest earlier one, the
   * issue price.
   */
  private static StartingPrice rateFrom(Bond bond, LocalDate valueDate, Day day, Trail trail) {
    SourceArrivals.require(Source.DEBT, day, trail);
    Optional<DebtTrade> exact =
        day.market().on(DebtTrade.class, day.debtKey(bond), day.date()).stream()
            .filter(trade -> trade.valueDate().equals(valueDate))
            .findFirst();
    if (exact.isPresent()) {
      return StartingPrices.traded(exact.get(), bond, trail);
    }
    StartingPrice anchor = StartingPrices.latest(bond, DebtTrade::sameDay, day, trail);
    trail.inform(
        Code.FALLBACK_PRICE,
        text("valuation.forward-bond-no-trade", valueDate, anchor.seen()),
        anchor.origin());
    return anchor;
  }
}
