package dev.rayic.valuation.debt;

import static dev.rayic.core.BusinessCalendar.daysBetween;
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

  /** The index is published ahead, so a run may read it up to A. */
  Optional<SeriesPoint> published(LocalDate date) {
    return (date.isAfter(day.date()) && !date.isAfter(day.priceDate())
            ? day.market().publishedAhead(SeriesPoint.class, daily, date)
            : day.market().series(daily).on(date))
        .stream().findFirst();
  }

  double on(LocalDate date) {
    Optional<SeriesPoint> published = published(date);
    if (published.isPresent()) {
      trail.step(
          text(
              "valuation.index-value",
              daily,
              date,
              published.get().value(),
              published.get().origin().describe()));
      return published.get().value().doubleValue();
    }
    return betweenBusinessDays(date).orElseGet(() -> fromMonthly(date));
  }

  /**
   * The index runs in a straight line from the first of one month to the first of the next, so T's
   * and A's give a day between them.
   */
  private Optional<Double> betweenBusinessDays(LocalDate date) {
    LocalDate from = day.date();
    LocalDate to = day.priceDate();
    if (!date.isAfter(from)
        || !date.isBefore(to)
        || to.isAfter(from.plusMonths(1).withDayOfMonth(1))) {
      return Optional.empty();
    }
    return published(from)
        .flatMap(
            first ->
                published(to)
                    .map(
                        last -> {
                          double start = first.value().doubleValue();
                          double index =
                              start
                                  + (last.value().doubleValue() - start)
                                      * daysBetween(from, date)
                                      / daysBetween(from, to);
                          trail.step(
                              text("valuation.index-interpolated", daily, date, index, from, to));
                          return index;
                        }));
  }

  private double fromMonthly(LocalDate date) {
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
        text("valuation.index-from-monthly-cpi", daily, date, index),
        earlier.origin());
    return index.doubleValue();
  }

  private SeriesPoint cpi(YearMonth month, LocalDate wanted) {
    Timeline<SeriesPoint> series = day.market().series(monthly);
    LocalDate dated = series.days().floor(month.atEndOfMonth());
    if (dated == null || dated.isBefore(month.atDay(1))) {
      throw new Refusal(
          Code.NO_PRICE, text("valuation.index-missing", daily, wanted, monthly, month));
    }
    return series.on(dated).get(0);
  }
}
