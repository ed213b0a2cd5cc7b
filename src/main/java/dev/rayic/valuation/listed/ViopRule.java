package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Margin;
import dev.rayic.market.Source;
import dev.rayic.market.observation.ViopSettlement;
import dev.rayic.market.observation.ZeroPrice;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Directive 4.8 and Guide 5.5: VİOP contracts are at their settlement price. A future is worth 0,
 * and its day's result goes to margin.
 */
public final class ViopRule implements Rule<ListedContract> {
  private static final String GUIDE = "Guide 5.5";

  @Override
  public PriceBuilder price(ListedContract contract, Day day, Trail trail) {
    LocalDate bulletin = SourceArrivals.require(Source.VIOP, day, trail);
    ViopSettlement row =
        day.market()
            .one(ViopSettlement.class, contract.identity().key(), bulletin)
            .orElseThrow(
                () ->
                    day.market()
                        .zeroPrice(ZeroPrice.Publisher.VIOP, contract.identity().key(), bulletin)
                        .filter(zero -> zero.date().equals(bulletin))
                        .map(SourceArrivals::listedAtZero)
                        .orElseGet(
                            () ->
                                new Refusal(
                                    Code.NO_PRICE,
                                    text(
                                        "valuation.viop-no-settlement-price",
                                        bulletin,
                                        contract.id()))));
    trail.step(
        text(
            "valuation.contract-size",
            contract.terms().size(),
            contract.terms().origin().describe()));
    trail.step(
        text("valuation.settlement-price", row.date(), row.price(), row.origin().describe()));
    if (contract.kind() == Kind.FUTURE) {
      trail.step(text("valuation.future-worth-zero"));
    }
    return PriceBuilder.at(row.price(), row).under("4.8");
  }

  /**
   * The margin line of one lot: size × (settlement − the price from which the day's result runs).
   */
  public static Price dayResult(
      ListedContract future, Price settlement, Position lot, Day day, Trail trail) {
    BigDecimal from;
    boolean overridden = settlement.rule().equals(Price.OVERRIDE);
    if (!SourceArrivals.arrived(Source.VIOP, day.date(), day) && !overridden) {
      trail.warn(Code.STALE_PRICE, text("valuation.viop-no-bulletin"), Origin.NONE);
      from = settlement.amount();
    } else if (day.date().equals(lot.tradeDate())) {
      from =
          Optional.ofNullable(lot.tradePrice())
              .orElseThrow(
                  () -> new Refusal(Code.NO_PRICE, text("valuation.future-needs-trade-price")));
      trail.step(text("valuation.future-opened-today", from));
    } else {
      from = previousSettlement(future, day, trail);
    }
    trail.step(text("valuation.future-day-result", future.multiplier(), settlement.amount(), from));
    return new Price(
        future.identity().as(Kind.MARGIN),
        settlement.maturity(),
        settlement.amount(),
        new Price.Scale(future.multiplier(), from),
        GUIDE,
        settlement.source(),
        settlement.sourceDate(),
        null,
        null,
        0,
        trail.steps(),
        List.of(),
        Exposure.FIXED);
  }

  /** The day's bulletin repeats it, unless the contract has no such figure there. */
  private static BigDecimal previousSettlement(ListedContract future, Day day, Trail trail) {
    String key = future.identity().key();
    ViopSettlement row =
        day.market()
            .one(ViopSettlement.class, key, day.date())
            .filter(today -> today.previous() != null)
            .or(() -> day.market().one(ViopSettlement.class, key, day.previous()))
            .orElseThrow(
                () -> new Refusal(Code.NO_PRICE, text("valuation.future-is-new", future.id())));
    BigDecimal price = row.date().equals(day.date()) ? requireNonNull(row.previous()) : row.price();
    trail.step(text("valuation.previous-settlement-row", price, row.origin().describe()));
    return price;
  }

  /** Collateral is an amount of money. */
  public static PriceBuilder margin(Margin margin, Day day, Trail trail) {
    trail.step(text("valuation.cash-collateral"));
    return PriceBuilder.at(BigDecimal.ONE, margin.identity().origin(), day.date()).under(GUIDE);
  }
}
