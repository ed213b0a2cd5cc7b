package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.fund.PeriodTerms;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guide 9.3.2: the volatility of five years' weekly returns, and its class from 1 to 7 (risk
 * değeri).
 */
final class RiskValue {

  private static final int WEEKS = 260;
  private static final int WEEKS_IN_A_YEAR = 52;
  private static final int MONTHS_WATCHED = 4;

  /** The least volatility of the classes from 2 on, in percent. */
  private static final double[] FLOORS = {2, 5, 10, 15, 20, 30};

  /** Whose return a week has. */
  private enum Source {
    FUND,
    /** The fund's, up to an earlier day than the week's last. */
    FUND_EARLY,
    BENCHMARK,
    NONE
  }

  private record Week(LocalDate end, double change, Source source) {}

  private final FundDays days;
  private final PriceSeries prices;
  private final @Nullable Benchmark benchmark;
  private final LocalDate to;

  /** The latest first. */
  private final List<Week> weeks = new ArrayList<>();

  RiskValue(FundDays days, PriceSeries prices, @Nullable Benchmark benchmark, LocalDate to) {
    this.days = days;
    this.prices = prices;
    this.benchmark = benchmark;
    this.to = to;
    List<List<LocalDate>> open =
        Stream.iterate(
                to.with(DayOfWeek.MONDAY),
                monday -> !monday.isBefore(firstDay(to)),
                monday -> monday.minusWeeks(1))
            .map(monday -> days.calendar().businessDays(monday, monday.plusDays(4)))
            .filter(week -> !week.isEmpty() && !last(week).isAfter(to))
            .toList();
    for (int week = 0; week + 1 < open.size(); week++) {
      weeks.add(week(open.get(week), open.get(week + 1)));
    }
  }

  /**
   * The earliest day whose price it may need. A week that is all holidays has no return, so a few
   * are spare.
   */
  static LocalDate firstDay(LocalDate to) {
    return to.minusMonths(MONTHS_WATCHED).minusWeeks(WEEKS + 8L);
  }

  private static LocalDate last(List<LocalDate> week) {
    return week.get(week.size() - 1);
  }

  private Week week(List<LocalDate> own, List<LocalDate> before) {
    boolean within = days.fund().periodTerms().week() == PeriodTerms.Week.MONDAY_TO_FRIDAY;
    LocalDate start = within ? own.get(0) : last(before);
    List<LocalDate> priced = priced(own);
    List<LocalDate> earlier = within ? priced.stream().limit(1).toList() : priced(before);
    if (!priced.isEmpty() && !earlier.isEmpty()) {
      return new Week(
          last(own),
          prices.growth(last(earlier), last(priced)) - 1,
          last(priced).equals(last(own)) ? Source.FUND : Source.FUND_EARLY);
    }
    // Guide 9.3.2.3.1: the benchmark stands in only for the time before the fund's own prices.
    boolean beforeItsPrices = !prices.dates().isEmpty() && start.isBefore(prices.dates().first());
    OptionalDouble change =
        benchmark != null && beforeItsPrices
            ? benchmark.change(start, last(own))
            : OptionalDouble.empty();
    return new Week(
        last(own), change.orElse(Double.NaN), change.isPresent() ? Source.BENCHMARK : Source.NONE);
  }

  private List<LocalDate> priced(List<LocalDate> week) {
    return week.stream().filter(date -> prices.on(date).isPresent()).toList();
  }

  List<Measured> figures() {
    Measured volatility = volatility();
    return List.of(volatility, riskValue(volatility), toPublish(volatility));
  }

  /** The known returns of the 260 weeks that end so many before the last. */
  private double[] changes(int back) {
    return weeks.stream()
        .skip(back)
        .limit(WEEKS)
        .filter(week -> week.source() != Source.NONE)
        .mapToDouble(Week::change)
        .toArray();
  }

  private static BigDecimal yearlyPct(double[] changes) {
    return Measured.rounded(100 * Sample.deviation(changes) * Math.sqrt(WEEKS_IN_A_YEAR));
  }

  private Measured volatility() {
    List<Week> sample = weeks.stream().limit(WEEKS).toList();
    double[] changes = changes(0);
    if (changes.length < 2) {
      return Measured.lacking(PeriodMeasure.VOLATILITY_PCT, tooFew(sample, changes.length));
    }
    double deviation = Sample.deviation(changes);
    BigDecimal pct = yearlyPct(changes);
    Measured figure =
        Measured.of(
            PeriodMeasure.VOLATILITY_PCT,
            pct,
            text(
                "period.volatility",
                changes.length,
                sample.get(0).end(),
                Measured.rounded(100 * Sample.mean(changes)),
                Measured.rounded(100 * deviation),
                pct));
    List<LocalDate> filled = ends(sample, Source.BENCHMARK);
    List<LocalDate> early = ends(sample, Source.FUND_EARLY);
    figure =
        figure
            .noting(filled.isEmpty() ? null : text("period.weeks-from-benchmark", filled.size()))
            .noting(early.isEmpty() ? null : text("period.weeks-end-early", days.list(early)))
            .noting(prices.splitsBetween(sample.get(sample.size() - 1).end().minusWeeks(1), to));
    // A last week that lacks its end may only be waiting for it.
    return changes.length < WEEKS
        ? figure.inPart(tooFew(sample, changes.length))
        : sample.get(0).source() == Source.FUND_EARLY
            ? figure.inPart(prices.lacking(List.of(sample.get(0).end())).orElseThrow())
            : figure;
  }

  private static List<LocalDate> ends(List<Week> sample, Source source) {
    return sample.stream().filter(week -> week.source() == source).map(Week::end).sorted().toList();
  }

  private Text tooFew(List<Week> sample, int known) {
    List<LocalDate> missing = ends(sample, Source.NONE);
    return text(
        "period.too-few-weeks",
        known,
        missing.isEmpty() ? firstDay(to) : missing.get(0),
        missing.isEmpty() ? to : last(missing));
  }

  private static int classOf(BigDecimal volatilityPct) {
    return 1
        + (int) Arrays.stream(FLOORS).filter(floor -> volatilityPct.doubleValue() >= floor).count();
  }

  private static Measured riskValue(Measured volatility) {
    BigDecimal pct = volatility.value();
    if (pct == null) {
      return volatility.spoils(PeriodMeasure.RISK_VALUE);
    }
    int value = classOf(pct);
    return new Measured(
        PeriodMeasure.RISK_VALUE,
        "",
        BigDecimal.valueOf(value),
        volatility.status(),
        volatility.note(),
        List.of(text("period.risk-class", pct, value)));
  }

  /**
   * Guide 9.3.2.2: it changes only if every week of the last four months gave another class, and
   * then to the most frequent.
   */
  private Measured toPublish(Measured latest) {
    Integer published = days.fund().periodTerms().riskValue();
    List<double[]> watched =
        IntStream.range(0, weeks.size())
            .takeWhile(back -> weeks.get(back).end().isAfter(to.minusMonths(MONTHS_WATCHED)))
            .mapToObj(this::changes)
            .toList();
    if (latest.whole().isEmpty() || watched.stream().anyMatch(changes -> changes.length < WEEKS)) {
      return Measured.lacking(
          PeriodMeasure.RISK_VALUE_TO_PUBLISH, text("period.four-months-lacking"));
    }
    List<Integer> classes = watched.stream().map(changes -> classOf(yearlyPct(changes))).toList();
    int usual =
        classes.stream()
            .max(
                Comparator.<Integer>comparingInt(value -> Collections.frequency(classes, value))
                    .thenComparing(value -> value))
            .orElseThrow();
    Text step =
        text(
            "period.weekly-classes",
            classes.size(),
            classes.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    if (published == null) {
      return Measured.of(PeriodMeasure.RISK_VALUE_TO_PUBLISH, BigDecimal.valueOf(usual), step)
          .noting(text("period.no-published-class"));
    }
    return classes.contains(published)
        ? Measured.of(PeriodMeasure.RISK_VALUE_TO_PUBLISH, BigDecimal.valueOf(published), step)
            .noting(
                text("period.class-stays", published, Collections.frequency(classes, published)))
        : Measured.of(PeriodMeasure.RISK_VALUE_TO_PUBLISH, BigDecimal.valueOf(usual), step)
            .noting(text("period.class-must-change", published, usual));
  }
}
