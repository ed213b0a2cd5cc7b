package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.FundUnit;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;

/** Directive article 6: units of funds, from TEFAS. TEFAS dates a price by its announcement. */
public final class FundUnitRule implements Rule<FundUnit> {
  public static final String ARTICLE = "6";

  private final boolean forFundOfFunds;

  /** A fund-of-funds takes valuation day T; any other holder takes T−1. */
  public FundUnitRule(boolean forFundOfFunds) {
    this.forFundOfFunds = forFundOfFunds;
  }

  @Override
  public Priced price(FundUnit unit, Day day, Trail trail) {
    String key = unit.identity().key();
    LocalDate wanted = forFundOfFunds ? day.priceDate() : day.date();
    FundPrice found =
        day.market().publishedAhead(FundPrice.class, key, wanted).stream()
            .findFirst()
            .or(() -> day.market().latest(FundPrice.class, key, day.date()))
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_PRICE,
                        text(
                            "No TEFAS price for {0} is on file. Add a TEFAS export with its row dated {1} to market/.",
                            unit.id(), wanted)));
    if (!found.date().equals(wanted)) {
      trail.warn(
          Code.STALE_PRICE,
          text(
              "TEFAS's row dated {0} is not on file. The price announced on {1} is used.",
              wanted, found.date()),
          found.origin());
    }
    trail.step(
        text(
            "Price announced on {0}: {1} ({2}).",
            found.date(), found.price(), found.origin().describe()));
    return Priced.at(found.price(), found).under(ARTICLE);
  }
}
