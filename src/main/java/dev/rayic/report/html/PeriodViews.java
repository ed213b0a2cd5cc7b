package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static dev.rayic.period.PeriodMeasure.ALLOCATION_PCT;
import static dev.rayic.period.PeriodMeasure.AVERAGE_MATURITY_DAYS;
import static dev.rayic.period.PeriodMeasure.AVERAGE_TOTAL_VALUE;
import static dev.rayic.period.PeriodMeasure.AVERAGE_TOTAL_VALUE_YEAR_TO_DATE;
import static dev.rayic.period.PeriodMeasure.BENCHMARK_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.DAYS_CORRECTED;
import static dev.rayic.period.PeriodMeasure.DAYS_PENDING;
import static dev.rayic.period.PeriodMeasure.EXCESS_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.EXPENSE;
import static dev.rayic.period.PeriodMeasure.EXPENSES_TOTAL;
import static dev.rayic.period.PeriodMeasure.EXPENSES_YEAR_TO_DATE;
import static dev.rayic.period.PeriodMeasure.EXPENSE_CAP_PCT;
import static dev.rayic.period.PeriodMeasure.EXPENSE_RATIO_PCT;
import static dev.rayic.period.PeriodMeasure.EXPENSE_REFUND;
import static dev.rayic.period.PeriodMeasure.EXPENSE_YEAR_TO_DATE;
import static dev.rayic.period.PeriodMeasure.GROSS_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.INFORMATION_RATIO;
import static dev.rayic.period.PeriodMeasure.ISSUED;
import static dev.rayic.period.PeriodMeasure.PREVIOUS_PRICE;
import static dev.rayic.period.PeriodMeasure.REDEEMED;
import static dev.rayic.period.PeriodMeasure.RETURN_12_MONTHS_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_SINCE_LAUNCH_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_YEAR_TO_DATE_PCT;
import static dev.rayic.period.PeriodMeasure.RISK_VALUE;
import static dev.rayic.period.PeriodMeasure.RISK_VALUE_TO_PUBLISH;
import static dev.rayic.period.PeriodMeasure.TOTAL_VALUE;
import static dev.rayic.period.PeriodMeasure.TURNOVER_PCT;
import static dev.rayic.period.PeriodMeasure.UNITS;
import static dev.rayic.period.PeriodMeasure.UNIT_PRICE;
import static dev.rayic.period.PeriodMeasure.VOLATILITY_PCT;
import static dev.rayic.period.PeriodMeasure.YEARLY_EXPENSE_CAP_PCT;

import dev.rayic.core.Text;
import dev.rayic.fund.PeriodTerms;
import dev.rayic.period.ExpenseRatios;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Measured;
import dev.rayic.period.Period;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.Language;
import dev.rayic.report.html.FigureTables.Line;
import dev.rayic.report.html.FigureTables.Table;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.MeasureNames;
import dev.rayic.report.table.PeriodOverview;
import dev.rayic.report.table.ReportTable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a fund's three pages of a period hold: all its figures, its expense report and its
 * performance report.
 */
final class PeriodViews {
  /** An {@code upright} page is a report, which prints in portrait with a signature block. */
  @Shown("period-fund")
  record View(
      Text title,
      List<PeriodPages.Link> links,
      boolean upright,
      List<Text> alerts,
      List<Text> caveats,
      List<Text> remarks,
      List<Card> cards,
      PeriodCharts.@Nullable Growth growth,
      List<Charts.Bars> charts,
      List<Table> tables,
      List<TableView> dayTables) {}

  record Card(Text label, String value, String anchor) {}

  private static final String DAYS = "#days";

  private final FundPeriod fund;
  private final FundSummary summary;
  private final Language language;
  private final List<PeriodPages.Link> links;
  private final PeriodCharts charts;
  private final PeriodDayTables days;

  PeriodViews(
      FundPeriod fund, FundSummary summary, Language language, List<PeriodPages.Link> links) {
    this.fund = fund;
    this.summary = summary;
    this.language = language;
    this.links = links;
    this.charts = new PeriodCharts(fund, language);
    this.days = new PeriodDayTables(fund);
  }

  View figures() {
    List<TableView> costs = shown(days.costs(fund.period()));
    FigureTables tables =
        new FigureTables(
            fund, fund.period(), language, measure -> daysOf(measure, !costs.isEmpty()));
    List<Table> all =
        new ArrayList<>(
            List.of(
                returns(tables),
                tables.of(
                    text("period.page-size"),
                    TOTAL_VALUE,
                    UNITS,
                    AVERAGE_TOTAL_VALUE,
                    ISSUED,
                    REDEEMED),
                tables.of(periodsExpenses(), EXPENSE, EXPENSES_TOTAL),
                tables.of(yearsExpenses(), EXPENSE_YEAR_TO_DATE, EXPENSES_YEAR_TO_DATE),
                cap(tables),
                tables.of(allocation(), ALLOCATION_PCT),
                tables.of(text("period.page-turnover"), AVERAGE_MATURITY_DAYS, TURNOVER_PCT),
                tables.of(
                    text("period.page-risk"), VOLATILITY_PCT, RISK_VALUE, RISK_VALUE_TO_PUBLISH),
                tables.of(text("period.page-record"), DAYS_CORRECTED, DAYS_PENDING)));
    all.addAll(tables.calendarReturns());
    all.removeIf(table -> table.rows().isEmpty());
    return new View(
        PeriodPages.Kind.FUNDS.title(),
        links,
        false,
        Stream.concat(overTheCap(), newRiskValue()).toList(),
        caveats(),
        List.of(),
        cards(FundSummary.SHOWN),
        charts.growth(fund.period()),
        Stream.of(
                charts.bars(allocation(), ALLOCATION_PCT), charts.bars(periodsExpenses(), EXPENSE))
            .flatMap(Optional::stream)
            .toList(),
        all,
        costs);
  }

  /** From the page of all figures. A fund with no stored day has only its prices to show. */
  private @Nullable String daysOf(PeriodMeasure measure, boolean stored) {
    return switch (measure) {
      case AVERAGE_TOTAL_VALUE,
          EXPENSE,
          EXPENSES_TOTAL,
          GROSS_RETURN_PCT,
          DAYS_CORRECTED,
          DAYS_PENDING ->
          stored ? DAYS : null;
      case AVERAGE_TOTAL_VALUE_YEAR_TO_DATE,
          EXPENSE_YEAR_TO_DATE,
          EXPENSES_YEAR_TO_DATE,
          EXPENSE_RATIO_PCT,
          EXPENSE_REFUND ->
          stored ? daysOn(PeriodPages.Kind.EXPENSES) : null;
      case INFORMATION_RATIO -> daysOn(PeriodPages.Kind.PERFORMANCE);
      default -> null;
    };
  }

  private String daysOn(PeriodPages.Kind page) {
    return "../" + page.of(summary.fund()) + DAYS;
  }

  /** Communiqué III-52.1, article 33(4). It runs from the year's start, whatever the period's. */
  View expenses() {
    Period year = fund.period().yearToDate().since(fund.fund().launched());
    PeriodTerms.OpeningExpenses opening = fund.fund().periodTerms().opening();
    List<TableView> costs =
        shown(
            days.costs(
                opening != null && year.contains(opening.to())
                    ? year.since(opening.to().plusDays(1))
                    : year));
    FigureTables tables =
        new FigureTables(
            fund,
            year,
            language,
            measure ->
                costs.isEmpty() || measure == YEARLY_EXPENSE_CAP_PCT || measure == EXPENSE_CAP_PCT
                    ? null
                    : DAYS);
    return new View(
        PeriodPages.Kind.EXPENSES.title(),
        links,
        true,
        overTheCap().toList(),
        fund.caveat(year).stream().toList(),
        List.of(text("period.page-expense-span", year.from(), year.to()), duty()),
        cards(List.of(EXPENSE_RATIO_PCT, EXPENSE_CAP_PCT, EXPENSE_REFUND)),
        null,
        charts.bars(yearsExpenses(), EXPENSE_YEAR_TO_DATE).stream().toList(),
        List.of(cap(tables), split(tables)),
        costs);
  }

  private Table split(FigureTables tables) {
    ExpenseRatios ratios = new ExpenseRatios(fund);
    List<Line> split = new ArrayList<>();
    fund.figures(EXPENSE_YEAR_TO_DATE)
        .forEach(
            account ->
                split.add(
                    new Line(MeasureNames.subject(account), account, ratios.inYear(account))));
    Measured total = figure(EXPENSES_YEAR_TO_DATE);
    split.add(
        new Line(
            text("period.page-total-expenses"),
            List.of(
                total,
                total.whole().isPresent() ? figure(EXPENSE_RATIO_PCT) : ratios.inYear(total)),
            true));
    return tables.of(
        text("period.page-split"),
        text("period.page-account"),
        List.of(text("period.page-lira"), text("period.page-of-average")),
        split);
  }

  private Text duty() {
    if (fund.figure(EXPENSE_CAP_PCT).isEmpty()) {
      return text("period.page-no-cap");
    }
    return fund.period().endsAQuarter() ? text("period.page-publish") : text("period.page-interim");
  }

  View performance() {
    FigureTables tables =
        new FigureTables(
            fund,
            fund.period(),
            language,
            measure ->
                measure == INFORMATION_RATIO
                    ? DAYS
                    : measure == EXPENSE_RATIO_PCT && fund.closing().isPresent()
                        ? daysOn(PeriodPages.Kind.FUNDS)
                        : null);
    Table gross = gross(tables);
    List<Table> all = new ArrayList<>(List.of(returns(tables), gross));
    all.addAll(tables.calendarReturns());
    LocalDate yearAgo = YearMonth.from(fund.period().to()).minusMonths(11).atDay(1);
    return new View(
        PeriodPages.Kind.PERFORMANCE.title(),
        links,
        true,
        List.of(),
        caveats(),
        List.of(benchmark(), text("period.page-past")),
        List.of(),
        charts.growth(
            new Period(
                Collections.min(List.of(yearAgo, fund.period().from())), fund.period().to())),
        charts.years().stream().toList(),
        all,
        shown(days.returns()));
  }

  /** The rows of the Guide's Ek/2. */
  private Table gross(FigureTables tables) {
    ExpenseRatios ratios = new ExpenseRatios(fund);
    List<Line> lines =
        new ArrayList<>(
            List.of(
                new Line(text("period.page-net-return"), figure(RETURN_PCT)),
                new Line(text("period.page-incurred"), ratios.incurred())));
    fund.figure(YEARLY_EXPENSE_CAP_PCT)
        .ifPresent(cap -> lines.add(new Line(MeasureNames.of(cap), cap)));
    lines.add(new Line(text("period.page-borne"), ratios.borneByFounder()));
    lines.add(new Line(text("period.page-net-ratio"), ratios.net()));
    lines.add(new Line(MeasureNames.of(GROSS_RETURN_PCT), List.of(figure(GROSS_RETURN_PCT)), true));
    return tables.of(text("period.page-gross"), lines);
  }

  private Text benchmark() {
    return fund.fund().periodTerms().benchmark().entrySet().stream()
        .map(member -> text("{0} {1}", text("common.percent", member.getValue()), member.getKey()))
        .reduce((one, other) -> text("{0} + {1}", one, other))
        .map(members -> text("period.page-benchmark-is", members))
        .orElse(text("period.page-no-benchmark"));
  }

  private static Table returns(FigureTables tables) {
    return tables.of(
        text("period.page-returns"),
        UNIT_PRICE,
        PREVIOUS_PRICE,
        RETURN_PCT,
        GROSS_RETURN_PCT,
        BENCHMARK_RETURN_PCT,
        EXCESS_RETURN_PCT,
        INFORMATION_RATIO,
        RETURN_YEAR_TO_DATE_PCT,
        RETURN_12_MONTHS_PCT,
        RETURN_SINCE_LAUNCH_PCT);
  }

  private static Table cap(FigureTables tables) {
    return tables.of(
        text("period.page-cap"),
        AVERAGE_TOTAL_VALUE_YEAR_TO_DATE,
        EXPENSE_RATIO_PCT,
        YEARLY_EXPENSE_CAP_PCT,
        EXPENSE_CAP_PCT,
        EXPENSE_REFUND);
  }

  private static Text allocation() {
    return text("period.page-allocation");
  }

  private static Text periodsExpenses() {
    return text("period.page-expenses");
  }

  private static Text yearsExpenses() {
    return text("period.page-years-expenses");
  }

  /** The refund's note says by when it is due. */
  private Stream<Text> overTheCap() {
    return summary.positive(EXPENSE_REFUND).stream()
        .map(
            lira ->
                text(
                    "period.page-over-cap",
                    language.number(lira, 2),
                    Objects.requireNonNullElse(figure(EXPENSE_REFUND).note(), "")));
  }

  private Stream<Text> newRiskValue() {
    return fund
        .figure(RISK_VALUE_TO_PUBLISH)
        .filter(any -> summary.newRiskValue() != null)
        .map(Measured::note)
        .stream();
  }

  private List<Text> caveats() {
    return fund.caveat().stream().toList();
  }

  private List<Card> cards(List<PeriodMeasure> measures) {
    return measures.stream()
        .flatMap(measure -> fund.figure(measure).stream())
        .map(
            figure ->
                new Card(
                    PeriodOverview.heading(figure.measure()),
                    MeasureNames.shown(figure, language),
                    figure.measure().label()))
        .toList();
  }

  private Measured figure(PeriodMeasure measure) {
    return fund.figure(measure).orElseThrow();
  }

  private List<TableView> shown(ReportTable table) {
    return new TableViews(language).unlessEmpty(table);
  }
}
