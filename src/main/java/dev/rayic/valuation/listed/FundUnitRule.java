package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.instrument.FundUnit;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.ZeroPrice;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.Optional;

/** Directive article 6: units of funds, from TEFAS. TEFAS dates a price by its announcement. */
public final class FundUnitRule implements Rule<FundUnit> {
  public static final String ARTICLE = "6";

  private final boolean forFundOfFunds;

  /** A fund-of-funds takes valuation day T; any other holder takes T−1. */
  public FundUnitRule(boolean forFundOfFunds) {
    this.forFundOfFunds = forFundOfFunds;
  }

  @Override
  public PriceBuilder price(FundUnit unit, Day day, Trail trail) {
    String key = unit.identity().key();
    LocalDate wanted = forFundOfFunds ? day.priceDate() : day.date();
    FundPrice found =
        day.market().publishedAhead(FundPrice.class, key, wanted).stream()
            .findFirst()
            .or(() -> day.market().latest(FundPrice.class, key, day.date()))
            .orElseThrow(() -> none(unit, wanted, day));
    if (!found.date().equals(wanted)) {
      Text why =
          zero(key, wanted, day)
              .filter(row -> row.date().isAfter(found.date()))
              .map(ZeroPrice::describe)
              .orElse(text("valuation.tefas-row-missing", wanted));
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.tefas-earlier-price-used", why, found.date()),
          found.origin());
    }
    trail.step(
        text(
            "valuation.tefas-price-announced",
            found.date(),
            found.price(),
            found.origin().describe()));
    return PriceBuilder.at(found.price(), found).under(ARTICLE);
  }

  private static Optional<ZeroPrice> zero(String key, LocalDate wanted, Day day) {
    return day.market().zeroPrice(ZeroPrice.Publisher.TEFAS, key, wanted);
  }

  private static Refusal none(FundUnit unit, LocalDate wanted, Day day) {
    return zero(unit.identity().key(), wanted, day)
        .map(SourceArrivals::listedAtZero)
        .orElseGet(
            () -> new Refusal(Code.NO_PRICE, text("valuation.tefas-no-price", unit.id(), wanted)));
  }
}
