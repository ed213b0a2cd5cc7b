package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.html.Explanations.StepView;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.ChecksTable;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.FundTables;
import dev.rayic.report.table.LimitsTable;
import dev.rayic.report.table.PortfolioTable;
import dev.rayic.report.table.ReportSection;
import dev.rayic.report.table.ReportSections;
import dev.rayic.report.table.RiskTables;
import dev.rayic.revision.FundHistory;
import dev.rayic.risk.figure.RiskReport;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fund's day, as the static report and the desk show it. {@code priced} is null for a blocked
 * fund.
 */
@Shown("fund")
public record FundView(
    String heading,
    String record,
    @Nullable Text fallen,
    List<TableView> findings,
    @Nullable Figures priced,
    @Nullable TableView checks,
    List<TableView> limits,
    @Nullable Risk risk,
    boolean hasLedger,
    List<TableView> sections,
    List<TableView> notes,
    TableView revisions) {

  public static FundView of(FundDay fund, TableViews tables) {
    return of(fund, tables, ReportSections.ALL);
  }

  static FundView of(FundDay fund, TableViews tables, List<ReportSection> sections) {
    Language language = tables.language();
    FundResult result = fund.result();
    List<Finding> notes =
        result.findings().stream().filter(finding -> finding.severity() == Severity.INFO).toList();
    return new FundView(
        result.fund() + " · " + result.name(),
        language.say(Labels.record(fund.revision(), language)),
        fund.standing()
            .caution(fund.revision())
            .filter(any -> fund.standing().hasFallen(fund.revision()))
            .orElse(null),
        tables.ofFindings(fund.attention(), FindingsTable::of),
        result.priced().map(priced -> Figures.of(fund, priced, tables)).orElse(null),
        ChecksTable.SECTION.tableOf(fund).map(tables::of).orElse(null),
        LimitsTable.SECTION.tableOf(fund).map(tables::unlessEmpty).orElse(List.of()),
        fund.risk() == null ? null : Risk.of(fund, fund.risk(), tables),
        fund.hasLedger(),
        sections.stream()
            .filter(section -> !section.placed())
            .flatMap(section -> section.tableOf(fund).stream())
            .map(tables::of)
            .toList(),
        tables.ofFindings(
            notes, all -> FindingsTable.of(all).titled(text("report.for-the-record"))),
        tables.of(FundTables.REVISIONS.tableOf(fund).orElseThrow()));
  }

  record Headline(Text label, String value) {}

  record Figures(
      List<Headline> figures,
      TableView portfolio,
      TableView totals,
      List<Text> balances,
      List<StepView> steps,
      TableView classes,
      @Nullable TableView move,
      Charts.@Nullable Bars allocation,
      Charts.@Nullable Plot history) {
    static Figures of(FundDay fund, Priced result, TableViews tables) {
      Language language = tables.language();
      Totals totals = result.totals();
      NavigableMap<LocalDate, FundHistory.Point> prices =
          fund.history().leadingUpTo(result.fund(), fund.revision().date());
      prices.put(
          fund.revision().date(),
          new FundHistory.Point(totals.unitPrice(), !fund.standing().hasFallen(fund.revision())));
      return new Figures(
          Stream.of(
                  new Headline(text("report.unit-price-tl"), language.number(totals.unitPrice())),
                  new Headline(text("report.change-pct"), language.number(fund.changePct())),
                  new Headline(
                      text("report.unit-price-usd"), language.number(totals.unitPriceUsd())),
                  new Headline(text("report.total-value-tl"), language.number(totals.totalValue())),
                  new Headline(text("report.units"), language.number(totals.units())))
              .filter(figure -> !figure.value().isEmpty())
              .toList(),
          tables.ofLines(PortfolioTable.SECTION.tableOf(fund).orElseThrow(), fund.isCarried()),
          tables.of(FundTables.TOTALS.tableOf(fund).orElseThrow()),
          result.balances().stream().map(Labels::arithmetic).toList(),
          tables.explanations().steps(result.steps()),
          tables.of(FundTables.CLASSES.tableOf(fund).orElseThrow()),
          FundTables.MOVE.tableOf(fund).map(tables::of).orElse(null),
          result.lines().isEmpty() ? null : Charts.allocation(fund, totals, language),
          Charts.history(prices, language));
    }
  }

  record Risk(TableView measures, List<RiskCharts.Chart> charts, List<TableView> lines) {
    static Risk of(FundDay fund, RiskReport risk, TableViews tables) {
      return new Risk(
          tables.of(RiskTables.FIGURES.tableOf(fund).orElseThrow()),
          Stream.of(
                  RiskCharts.distribution(risk.outcomes(), tables.language()),
                  RiskCharts.backtest(risk.outcomes(), tables.language()))
              .flatMap(Optional::stream)
              .toList(),
          tables.unlessEmpty(RiskTables.LINES.tableOf(fund).orElseThrow()));
    }
  }
}
