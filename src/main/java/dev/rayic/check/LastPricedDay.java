package dev.rayic.check;

import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import java.time.LocalDate;

/** A fund's own last price before the day that is checked, however far back. */
public record LastPricedDay(
    LocalDate date, LocalDate priceDate, Priced result, EarlierTerms terms) {
  public Totals totals() {
    return result.totals();
  }
}
