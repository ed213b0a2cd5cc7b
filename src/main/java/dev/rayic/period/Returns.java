package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fund's prices and returns, beside its benchmark's. */
record Returns(FundDays days, PriceSeries prices, @Nullable Benchmark benchmark) {

  static final int YEARS = 5;

  List<Measured> of(Period period) {
    List<Measured> figures =
        new ArrayList<>(
            List.of(
                price(PeriodMeasure.UNIT_PRICE, last(period)),
                price(PeriodMeasure.PREVIOUS_PRICE, before(period)),
                over(PeriodMeasure.RETURN_PCT, period)));
    if (benchmark != null) {
      Measured theirs =
          benchmark.measure(PeriodMeasure.BENCHMARK_RETURN_PCT, before(period), last(period));
      figures.addAll(
          List.of(theirs, excess(figures.get(2), theirs), informationRatio(period, benchmark)));
    }
    figures.add(over(PeriodMeasure.RETURN_YEAR_TO_DATE_PCT, period.yearToDate()));
    figures.add(
        over(
            PeriodMeasure.RETURN_12_MONTHS_PCT,
            new Period(period.to().plusDays(1).minusYears(1), period.to())));
    LocalDate launched = days.fund().launched();
    if (launched != null && launched.isAfter(period.to().minusYears(YEARS))) {
      figures.add(
          between(
              PeriodMeasure.RETURN_SINCE_LAUNCH_PCT,
              days.calendar().next(launched.minusDays(1)),
              last(period)));
    }
    figures.addAll(byMonth(period));
    figures.addAll(byYear(period));
    return figures;
  }

  private LocalDate last(Period period) {
    return days.calendar().minus(period.to(), 0);
  }

  private LocalDate before(Period period) {
    return days.calendar().previous(period.from());
  }

  private Measured price(PeriodMeasure measure, LocalDate date) {
    return prices
        .on(date)
        .map(
            point ->
                Measured.of(measure, point.price(), step(date)).noting(days.caveat(List.of(date))))
        .orElseGet(() -> Measured.lacking(measure, prices.lacking(List.of(date)).orElseThrow()));
  }

  private Text step(LocalDate date) {
    PriceSeries.Point point = prices.on(date).orElseThrow();
    return text("period.price-of-day", date, point.price(), point.source());
  }

  Measured over(PeriodMeasure measure, Period period) {
    return between(measure, before(period), last(period));
  }

  private Measured between(PeriodMeasure measure, LocalDate after, LocalDate upTo) {
    Optional<Text> lacking = prices.lacking(List.of(after, upTo));
    if (lacking.isPresent()) {
      return Measured.lacking(measure, lacking.get());
    }
    BigDecimal start = prices.on(after).orElseThrow().price();
    BigDecimal end = prices.on(upTo).orElseThrow().price();
    BigDecimal units = prices.unitsForOne(after, upTo);
    BigDecimal pct = Measured.pct(end.multiply(units).subtract(start), start);
    return Measured.of(
            measure,
            pct,
            step(after),
            step(upTo),
            text(
                "period.return",
                units.compareTo(BigDecimal.ONE) == 0
                    ? text("{0}", end)
                    : text("{0} × {1}", end, units),
                start,
                pct))
        .noting(prices.splitsBetween(after, upTo))
        .noting(days.caveat(Stream.of(after, upTo).distinct().toList()));
  }

  private static Measured excess(Measured own, Measured theirs) {
    if (own.value() == null || theirs.value() == null) {
      return (own.value() == null ? own : theirs).spoils(PeriodMeasure.EXCESS_RETURN_PCT);
    }
    BigDecimal excess = own.value().subtract(theirs.value());
    return Measured.of(
        PeriodMeasure.EXCESS_RETURN_PCT,
        excess,
        text("period.excess", own.value(), theirs.value(), excess));
  }

  /** The mean of the daily differences over their sample deviation. It is not made yearly. */
  private Measured informationRatio(Period period, Benchmark theirs) {
    List<LocalDate> dates =
        Stream.concat(Stream.of(before(period)), period.valuationDays(days.calendar()).stream())
            .toList();
    Optional<Text> lacking = prices.lacking(dates);
    if (lacking.isPresent()) {
      return Measured.lacking(PeriodMeasure.INFORMATION_RATIO, lacking.get());
    }
    double[] differences =
        IntStream.range(1, dates.size())
            .mapToDouble(
                day ->
                    prices.growth(dates.get(day - 1), dates.get(day))
                        - 1
                        - theirs.change(dates.get(day - 1), dates.get(day)).orElse(Double.NaN))
            .toArray();
    if (Arrays.stream(differences).anyMatch(Double::isNaN)) {
      return Measured.lacking(PeriodMeasure.INFORMATION_RATIO, theirs.lacking(dates));
    }
    double deviation = Sample.deviation(differences);
    if (!(deviation > 1e-12)) {
      return Measured.lacking(PeriodMeasure.INFORMATION_RATIO, text("period.no-deviation"));
    }
    double mean = Sample.mean(differences);
    BigDecimal ratio = Measured.rounded(mean / deviation);
    return Measured.of(
        PeriodMeasure.INFORMATION_RATIO,
        ratio,
        text(
            "period.information-ratio",
            differences.length,
            Measured.rounded(100 * mean),
            Measured.rounded(100 * deviation),
            ratio));
  }

  /** The period's months, and at least the last twelve. */
  private List<Measured> byMonth(Period period) {
    YearMonth end = YearMonth.from(period.to());
    YearMonth start = Collections.min(List.of(YearMonth.from(period.from()), end.minusMonths(11)));
    return Stream.iterate(start, month -> !month.isAfter(end), month -> month.plusMonths(1))
        .flatMap(
            month ->
                slice(
                    PeriodMeasure.MONTH_RETURN_PCT,
                    PeriodMeasure.MONTH_BENCHMARK_PCT,
                    month.toString(),
                    Period.of(month),
                    period))
        .toList();
  }

  private List<Measured> byYear(Period period) {
    int end = period.to().getYear();
    return IntStream.rangeClosed(Math.min(period.from().getYear(), end - YEARS + 1), end)
        .boxed()
        .flatMap(
            year ->
                slice(
                    PeriodMeasure.YEAR_RETURN_PCT,
                    PeriodMeasure.YEAR_BENCHMARK_PCT,
                    year.toString(),
                    new Period(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)),
                    period))
        .toList();
  }

  /** A month or a year from before the fund's first known price has no row. */
  private Stream<Measured> slice(
      PeriodMeasure own, PeriodMeasure theirs, String subject, Period whole, Period period) {
    boolean cut = whole.to().isAfter(period.to());
    Period slice = cut ? new Period(whole.from(), period.to()) : whole;
    if (prices.dates().floor(slice.to()) == null
        || slice.valuationDays(days.calendar()).isEmpty()) {
      return Stream.empty();
    }
    LocalDate launched = days.fund().launched();
    boolean first = launched != null && launched.isAfter(before(slice));
    LocalDate after = first ? prices.dates().first() : before(slice);
    return Stream.concat(
            Stream.of(between(own, after, last(slice))),
            Stream.ofNullable(benchmark).map(known -> known.measure(theirs, after, last(slice))))
        .map(
            figure ->
                figure
                    .about(subject)
                    .noting(cut || first ? text("period.only-between", after, last(slice)) : null));
  }
}
