package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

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
                                        "The VİOP bulletin of {0} has no settlement price for {1}. Check the code and that the bulletin is whole, or enter a price in overrides.csv.",
                                        bulletin, contract.id()))));
    trail.step(
        text(
            "Contract size {0} ({1}).",
            contract.terms().size(), contract.terms().origin().describe()));
    trail.step(
        text(
            "Settlement price of {0}: {1} ({2}).",
            row.date(), row.price(), row.origin().describe()));
    if (contract.kind() == Kind.FUTURE) {
      trail.step(text("A future is settled each day, so its own line is worth 0."));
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
      trail.warn(
          Code.STALE_PRICE,
          text("Without the day's VİOP bulletin, the day's result is 0."),
          Origin.NONE);
      from = settlement.amount();
    } else if (day.date().equals(lot.tradeDate())) {
      from =
          Optional.ofNullable(lot.tradePrice())
              .orElseThrow(
                  () ->
                      new Refusal(
                          Code.NO_PRICE,
                          text(
                              "This future was opened on the valuation day, so its result runs from its trade price. Fill in trade_price.")));
      trail.step(text("Opened on the day at {0}.", from));
    } else {
      from = previousSettlement(future, day);
      trail.step(text("Previous settlement price: {0}.", from));
    }
    trail.step(
        text(
            "The day's result for one contract: {0} × ({1} − {2}).",
            future.multiplier(), settlement.amount(), from));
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

  private static BigDecimal previousSettlement(ListedContract future, Day day) {
    String key = future.identity().key();
    return day.market()
        .one(ViopSettlement.class, key, day.date())
        .map(ViopSettlement::previous)
        .or(
            () ->
                day.market()
                    .one(ViopSettlement.class, key, day.previous())
                    .map(ViopSettlement::price))
        .orElseThrow(
            () ->
                new Refusal(
                    Code.NO_PRICE,
                    text(
                        "{0} has no previous settlement price, so it is new. Fill in the lot's trade_date and trade_price.",
                        future.id())));
  }

  /** Collateral is an amount of money. */
  public static PriceBuilder margin(Margin margin, Day day, Trail trail) {
    trail.step(text("Cash collateral counts at its amount."));
    return PriceBuilder.at(BigDecimal.ONE, margin.identity().origin(), day.date()).under(GUIDE);
  }
}
