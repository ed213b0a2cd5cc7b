package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.table.ChecksTable;
import dev.rayic.report.table.FundTables;
import dev.rayic.report.table.LimitsTable;
import dev.rayic.report.table.PortfolioTable;
import dev.rayic.report.table.RiskSection;
import dev.rayic.risk.figure.RiskReport;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the fund templates show of one fund's day, in the static report and at the desk. It serves
 * one thread.
 */
public record FundView(TableViews tables, Language language) {
  private record Headline(String label, String value) {}

  public Map<String, Object> of(FundDay fund) {
    FundResult result = fund.result();
    Map<String, Object> page = new HashMap<>();
    page.put("record", language.say(Labels.record(fund.revision(), language)));
    page.put("findings", tables.unlessEmpty(FundTables.findings(fund.attention())));
    page.put(
        "notes",
        tables.unlessEmpty(
            FundTables.findings(
                    result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.INFO)
                        .toList())
                .titled(text("report.for-the-record"))));
    page.put(
        "checks", fund.checks() == null ? List.of() : tables.of(ChecksTable.of(fund.checks())));
    page.put(
        "limits",
        fund.limits() == null ? List.of() : tables.unlessEmpty(LimitsTable.of(fund.limits())));
    page.put("revisions", tables.of(FundTables.revisions(fund)));
    page.put("priced", result.priced().map(priced -> figures(fund, priced)).stream().toList());
    page.put("risk", fund.risk() == null ? List.of() : List.of(risk(fund.risk())));
    return page;
  }

  /** The chart of a fund's unit prices. It needs two. */
  public Object history(NavigableMap<LocalDate, BigDecimal> prices) {
    return prices.size() < 2 ? List.of() : Charts.history(prices, language);
  }

  private Map<String, Object> figures(FundDay fund, Priced result) {
    Totals totals = result.totals();
    NavigableMap<LocalDate, BigDecimal> prices = new TreeMap<>(fund.past().prices(result.fund()));
    prices.put(fund.revision().date(), totals.unitPrice());
    Map<String, Object> page = new HashMap<>();
    page.put(
        "figures",
        Stream.of(
                headline(text("report.unit-price-tl"), totals.unitPrice()),
                headline(text("report.change-pct"), fund.changePct()),
                headline(text("report.unit-price-usd"), totals.unitPriceUsd()),
                headline(text("report.total-value-tl"), totals.totalValue()),
                headline(text("report.units"), totals.units()))
            .filter(figure -> !figure.value().isEmpty())
            .toList());
    page.put("portfolio", tables.of(PortfolioTable.of(fund, totals)));
    page.put("totals", tables.of(FundTables.totals(totals, result.expenses())));
    page.put(
        "balances",
        result.balances().stream().map(line -> language.briefly(Labels.arithmetic(line))).toList());
    page.put("steps", tables.steps(result.steps()));
    page.put("classes", tables.of(FundTables.classes(result)));
    page.put("move", FundTables.move(fund).map(tables::of).stream().toList());
    page.put(
        "allocation",
        result.lines().isEmpty() ? List.of() : Charts.allocation(fund, totals, language));
    page.put("history", history(prices));
    return page;
  }

  private Headline headline(Text label, @Nullable BigDecimal value) {
    return new Headline(language.say(label), language.number(value));
  }

  private Map<String, Object> risk(RiskReport risk) {
    return Map.of(
        "measures",
        tables.of(RiskSection.figures(risk)),
        "charts",
        Stream.of(
                RiskCharts.distribution(risk.outcomes(), language),
                RiskCharts.backtest(risk.outcomes(), language))
            .flatMap(Optional::stream)
            .toList(),
        "lines",
        tables.unlessEmpty(RiskSection.lines(risk)));
  }
}
