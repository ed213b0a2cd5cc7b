package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/** The Treasury's daily reference index for CPI-linked bonds (günlük referans endeks). */
final class ReferenceIndex {
  private final String daily;
  private final String monthly;
  private final Day day;
  private final Trail trail;

  ReferenceIndex(int baseYear, Day day, Trail trail) {
    this.daily = "CPI-REF-" + baseYear;
    this.monthly = "CPI-" + baseYear;
    this.day = day;
    this.trail = trail;
  }

  /** The index of A is published ahead, and is the one value after T that a run may read. */
  Optional<SeriesPoint> published(LocalDate date) {
    return (date.equals(day.priceDate())
            ? day.market().publishedAhead(SeriesPoint.class, daily, date)
            : day.market().series(daily).on(date))
        .stream().findFirst();
  }

  double on(LocalDate date) {
    Optional<SeriesPoint> published = published(date);
    if (published.isPresent()) {
      trail.step(
          text(
              "{0} on {1}: {2} ({3}).",
              daily, date, published.get().value(), published.get().origin().describe()));
      return published.get().value().doubleValue();
    }
    YearMonth month = YearMonth.from(date);
    SeriesPoint earlier = cpi(month.minusMonths(3), date);
    BigDecimal rise = cpi(month.minusMonths(2), date).value().subtract(earlier.value());
    BigDecimal index =
        earlier
            .value()
            .add(
                rise.multiply(BigDecimal.valueOf(date.getDayOfMonth() - 1L))
                    .divide(BigDecimal.valueOf(month.lengthOfMonth()), Money.EXACT))
            .setScale(6, RoundingMode.HALF_UP);
    trail.warn(
        Code.FALLBACK_PRICE,
        text(
            "{0} of {1} is not on file, so it is worked out from monthly CPI as {2}. Across the 2026 rebasing this differs from the Treasury's figure: add the daily index.",
            daily, date, index),
        earlier.origin());
    return index.doubleValue();
  }

  private SeriesPoint cpi(YearMonth month, LocalDate wanted) {
    Timeline<SeriesPoint> series = day.market().series(monthly);
    LocalDate dated = series.days().floor(month.atEndOfMonth());
    if (dated == null || dated.isBefore(month.atDay(1))) {
      throw new Refusal(
          Code.NO_PRICE,
          text(
              "Neither {0} for {1} nor {2} for {3} is on file. Add the Treasury's daily index to a series table in market/.",
              daily, wanted, monthly, month));
    }
    return series.on(dated).get(0);
  }
}
