package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.period.Benchmark;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.Measured;
import dev.rayic.period.Period;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.period.PriceSeries;
import dev.rayic.report.Language;
import dev.rayic.report.table.MeasureNames;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of a fund's period. They draw nothing of a figure that is incomplete. */
record PeriodCharts(FundPeriod fund, Language language) {
  /** Each line is in pieces, since it breaks where a day is lacking. */
  record Growth(
      Text title,
      List<String> own,
      List<String> theirs,
      boolean compared,
      String high,
      String low,
      String first,
      String last) {}

  /**
   * What 100 has become since the last price before a span, or else its first. It needs two prices.
   */
  @Nullable Growth growth(Period span) {
    PriceSeries prices = fund.prices();
    List<LocalDate> dates =
        Stream.concat(
                Stream.of(fund.days().calendar().previous(span.from())),
                fund.days().valuationDays(span).stream())
            .dropWhile(date -> prices.on(date).isEmpty())
            .toList();
    if (dates.stream().filter(date -> prices.on(date).isPresent()).count() < 2) {
      return null;
    }
    LocalDate start = dates.get(0);
    Benchmark benchmark = fund.benchmark();
    double[] own =
        dates.stream()
            .mapToDouble(
                date -> prices.on(date).isPresent() ? 100 * prices.growth(start, date) : Double.NaN)
            .toArray();
    double[] theirs =
        benchmark == null
            ? new double[0]
            : dates.stream()
                .mapToDouble(date -> 100 + 100 * benchmark.change(start, date).orElse(Double.NaN))
                .toArray();
    DoubleSummaryStatistics range =
        Stream.of(own, theirs)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    List<String> theirPieces = pieces(theirs, range);
    return new Growth(
        text("period.page-growth", start),
        pieces(own, range),
        theirPieces,
        !theirPieces.isEmpty(),
        language.number(range.getMax(), 2),
        language.number(range.getMin(), 2),
        language.date(start),
        language.date(dates.get(dates.size() - 1)));
  }

  private static List<String> pieces(double[] values, DoubleSummaryStatistics range) {
    List<String> pieces = new ArrayList<>();
    List<String> points = new ArrayList<>();
    for (int day = 0; day <= values.length; day++) {
      if (day < values.length && Double.isFinite(values[day])) {
        points.add(
            Charts.x(day, values.length)
                + ","
                + Charts.y(values[day], range.getMin(), range.getMax()));
      } else if (!points.isEmpty()) {
        // A lone point is drawn only if it is given twice.
        pieces.add(
            String.join(" ", points.size() == 1 ? List.of(points.get(0), points.get(0)) : points));
        points.clear();
      }
    }
    return pieces;
  }

  /** The subjects of a measure, the largest first. Empty if none has anything to draw. */
  Optional<Charts.Bars> bars(Text title, PeriodMeasure measure) {
    return bars(
        title,
        fund.figures(measure).stream()
            .filter(figure -> size(figure) != 0)
            .sorted(Comparator.comparingDouble(PeriodCharts::size).reversed())
            .toList(),
        MeasureNames::subject);
  }

  Optional<Charts.Bars> years() {
    return bars(
        MeasureNames.of(PeriodMeasure.YEAR_RETURN_PCT),
        Stream.concat(
                fund.figures(PeriodMeasure.YEAR_RETURN_PCT).stream(),
                fund.figures(PeriodMeasure.YEAR_BENCHMARK_PCT).stream())
            .sorted(Comparator.comparing(Measured::subject))
            .toList(),
        figure ->
            text(
                "{0} · {1}",
                figure.subject(),
                figure.measure() == PeriodMeasure.YEAR_RETURN_PCT
                    ? text("report.fund")
                    : text("period.page-benchmark")));
  }

  private Optional<Charts.Bars> bars(
      Text title, List<Measured> figures, Function<Measured, Text> label) {
    double widest = figures.stream().mapToDouble(figure -> Math.abs(size(figure))).max().orElse(0);
    return widest == 0
        ? Optional.empty()
        : Optional.of(
            new Charts.Bars(
                language.say(title),
                figures.stream()
                    .map(
                        figure ->
                            new Charts.Bar(
                                language.say(label.apply(figure)),
                                MeasureNames.shown(figure, language),
                                Math.round(100 * Math.abs(size(figure)) / widest),
                                size(figure) < 0
                                    ? "bad"
                                    : figure.measure() == PeriodMeasure.YEAR_BENCHMARK_PCT
                                        ? "theirs"
                                        : ""))
                    .toList()));
  }

  private static double size(Measured figure) {
    return figure.whole().map(BigDecimal::doubleValue).orElse(0.0);
  }
}
