package dev.rayic.check;

import static java.util.Objects.requireNonNull;

import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import java.time.LocalDate;

/** A fund's own last price before the day that is checked, however far back. */
public record LastPricedDay(
    LocalDate date, LocalDate priceDate, FundResult result, EarlierTerms terms) {
  public Totals totals() {
    return requireNonNull(result.totals());
  }
}
