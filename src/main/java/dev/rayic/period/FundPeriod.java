package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PaidExpenses;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.market.MarketData;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fund over a period. Every report of the period takes its figures from here, so no two can
 * differ.
 *
 * @param figures in the order of their measures
 */
public record FundPeriod(
    Period period,
    FundDays days,
    PriceSeries prices,
    @Nullable Benchmark benchmark,
    List<Measured> figures) {

  /**
   * What is the same for every fund. The market is as of the price date of the period's last day.
   */
  public record Inputs(
      Period period,
      BusinessCalendar calendar,
      MarketData market,
      RegulatoryFigures regulation,
      PaidExpenses paid) {}

  /** The period must have a valuation day since the fund's launch. */
  public static FundPeriod of(Fund fund, FundHistory history, PortfolioTally tally, Inputs inputs) {
    Period period = inputs.period();
    FundDays days = new FundDays(fund, history, inputs.calendar());
    LocalDate earliest =
        Collections.min(
            List.of(RiskValue.firstDay(period.to()), period.from().withDayOfYear(1).minusWeeks(2)));
    PriceSeries prices = new PriceSeries(days, inputs.market(), new Period(earliest, period.to()));
    Map<String, BigDecimal> weights = fund.periodTerms().benchmark();
    Benchmark benchmark =
        weights.isEmpty() ? null : new Benchmark(weights, inputs.market(), inputs.calendar());
    Returns returns = new Returns(days, prices, benchmark);
    List<Measured> figures = new ArrayList<>(returns.of(period));
    figures.addAll(closing(days, period));
    figures.addAll(
        ExpenseFigures.of(
            period,
            Spending.Sources.stored(days, inputs.paid()),
            tally,
            inputs.regulation(),
            returns.over(PeriodMeasure.RETURN_PCT, period)));
    figures.addAll(portfolio(days, period, tally));
    figures.addAll(UnitFlows.of(days, prices, period));
    figures.addAll(new RiskValue(days, prices, benchmark, period.to()).figures());
    figures.add(count(PeriodMeasure.DAYS_CORRECTED, days, period, days::wasCorrected));
    figures.add(count(PeriodMeasure.DAYS_PENDING, days, period, days::isPending));
    figures.sort(Comparator.comparing(Measured::measure));
    return new FundPeriod(period, days, prices, benchmark, List.copyOf(figures));
  }

  private static List<Measured> closing(FundDays days, Period period) {
    LocalDate last = days.calendar().minus(period.to(), 0);
    Text step = text("period.closing-step", last);
    return Stream.of(PeriodMeasure.TOTAL_VALUE, PeriodMeasure.UNITS)
        .map(
            measure ->
                days.totals(last)
                    .map(
                        totals ->
                            Measured.of(
                                    measure,
                                    measure == PeriodMeasure.UNITS
                                        ? totals.units()
                                        : totals.totalValue(),
                                    step)
                                .noting(days.caveat(List.of(last))))
                    .orElseGet(() -> Measured.lacking(measure, days.notStored(List.of(last), 1))))
        .toList();
  }

  private static List<Measured> portfolio(FundDays days, Period period, PortfolioTally tally) {
    List<LocalDate> dates = days.valuationDays(period);
    LocalDate before = days.calendar().previous(dates.get(0));
    LocalDate launched = days.fund().launched();
    return days.lacking(dates)
        .map(
            why ->
                Stream.of(
                        PeriodMeasure.ALLOCATION_PCT,
                        PeriodMeasure.TURNOVER_PCT,
                        PeriodMeasure.AVERAGE_MATURITY_DAYS)
                    .map(measure -> Measured.lacking(measure, why))
                    .toList())
        .orElseGet(
            () ->
                tally
                    .figures(
                        launched != null && launched.isAfter(before),
                        days.notStored(List.of(before), dates.size() + 1))
                    .stream()
                    .map(figure -> figure.noting(days.caveat(dates)))
                    .toList());
  }

  private static Measured count(
      PeriodMeasure measure, FundDays days, Period period, Predicate<LocalDate> which) {
    List<LocalDate> all = days.valuationDays(period);
    List<LocalDate> found = all.stream().filter(which).toList();
    return Measured.of(
            measure,
            BigDecimal.valueOf(found.size()),
            text("period.count-step", found.size(), all.size()))
        .noting(found.isEmpty() ? null : days.list(found));
  }

  public Fund fund() {
    return days.fund();
  }

  /** The one with no subject. Empty if the fund has no such measure, as a hedge fund has no cap. */
  public Optional<Measured> figure(PeriodMeasure measure) {
    return figures(measure).stream().filter(figure -> figure.subject().isEmpty()).findFirst();
  }

  public List<Measured> figures(PeriodMeasure measure) {
    return figures.stream().filter(figure -> figure.measure() == measure).toList();
  }

  /** The revision that stands for the period's last valuation day. */
  public Optional<Revision> closing() {
    return days.revision(days.calendar().minus(period.to(), 0));
  }

  /**
   * What the reader must know of the period's prices: which days were corrected, and which are
   * pending.
   */
  public Optional<Text> caveat() {
    return caveat(period);
  }

  /** The same of another span, such as the year so far. */
  public Optional<Text> caveat(Period span) {
    return Optional.ofNullable(days.caveat(days.valuationDays(span)));
  }
}
