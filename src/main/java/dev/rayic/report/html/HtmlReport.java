package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Template;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import dev.rayic.report.FileNames;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.FundTables;
import dev.rayic.report.table.Overview;
import dev.rayic.report.table.PortfolioTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.RiskSection;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.store.Run;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** index.html, and a page for each fund under funds/. */
public final class HtmlReport implements ReportWriter {
  private record Figure(String label, String value) {}

  private final Path folder;
  private final Language language;
  private final TableViews tables;
  private final Overview overview = new Overview();
  private final Run run;

  /** The run says which day it is. */
  public HtmlReport(Path folder, Run run, Language language) throws IOException {
    this.folder = folder;
    this.run = run;
    this.language = language;
    this.tables = new TableViews(language);
    Files.createDirectories(folder.resolve("funds"));
  }

  private static String page(String fund) {
    return "funds/" + FileNames.of(fund) + ".html";
  }

  @Override
  public void fund(FundDay fund) throws IOException {
    overview.add(fund);
    FundResult result = fund.result();
    Map<String, Object> page = frame(result.fund() + " · " + result.name());
    page.put("back", language.say(text("All funds")));
    page.put("record", language.say(Labels.record(fund.revision(), language)));
    page.put("findings", unlessEmpty(FundTables.findings(result.findings())));
    page.put("revisions", tables.of(FundTables.revisions(fund)));
    page.put(
        "blocked",
        result.priced()
            ? ""
            : language.say(
                text(
                    "This fund is blocked and has no price. Mend the errors below, and run the day again.")));
    page.put(
        "priced", result.totals() == null ? List.of() : List.of(figures(fund, result.totals())));
    page.put("risk", fund.risk() == null ? List.of() : List.of(risk(fund.risk())));
    write(page(result.fund()), Templates.FUND, page);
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
        unlessEmpty(RiskSection.lines(risk)));
  }

  private Map<String, Object> figures(FundDay fund, Totals totals) {
    FundResult result = fund.result();
    NavigableMap<LocalDate, BigDecimal> prices = new TreeMap<>(fund.past().prices(result.fund()));
    prices.put(run.date(), totals.unitPrice());
    BigDecimal change = fund.changePct();
    Map<String, Object> page = new HashMap<>();
    page.put(
        "figures",
        Stream.of(
                figure(text("Unit price (TL)"), totals.unitPrice()),
                figure(text("Change %"), change),
                figure(text("Unit price (USD)"), totals.unitPriceUsd()),
                figure(text("Total value (TL)"), totals.totalValue()),
                figure(text("Units"), totals.units()))
            .filter(figure -> !figure.value().isEmpty())
            .toList());
    page.put("portfolio", tables.of(PortfolioTable.of(fund, totals)));
    page.put("hint", language.say(text("Click an instrument to see how its price came about.")));
    page.put("totals", tables.of(FundTables.totals(totals)));
    page.put("workings", language.say(text("Balances and arithmetic")));
    page.put(
        "balances",
        result.balances().stream().map(line -> language.say(Labels.arithmetic(line))).toList());
    page.put("steps", tables.steps(result.steps()));
    page.put("classes", tables.of(FundTables.classes(result, totals)));
    page.put("move", FundTables.move(fund).map(tables::of).stream().toList());
    page.put(
        "allocation",
        result.lines().isEmpty() ? List.of() : Charts.allocation(result, totals, language));
    page.put("history", prices.size() < 2 ? List.of() : Charts.history(prices, language));
    page.put(
        "signatures",
        Stream.of(text("Prepared by"), text("Checked by"), text("Approved by"))
            .map(language::say)
            .toList());
    return page;
  }

  private Figure figure(Text label, @Nullable BigDecimal value) {
    return new Figure(language.say(label), language.number(value));
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    Map<String, Object> page = frame(language.say(text("Fund prices")));
    ReportTable prices = overview.table();
    page.put(
        "summary",
        language.say(
            text(
                "{0} priced, {1} blocked.",
                prices.entries().size() - overview.blocked(), overview.blocked())));
    page.put(
        "breaches",
        overview.breaches().entries().isEmpty()
            ? List.of()
            : tables.of(overview.breaches(), entry -> page(String.valueOf(entry.cells().get(0)))));
    page.put("anyBlocked", overview.blocked() > 0);
    page.put("prices", tables.of(prices, entry -> page(String.valueOf(entry.cells().get(0)))));
    page.put(
        "findings",
        unlessEmpty(
            FundTables.findings(
                otherFindings.stream()
                    .map(
                        finding ->
                            finding.fund().isEmpty()
                                ? finding
                                : finding.saying(
                                    text("{0}: {1}", finding.fund(), finding.message())))
                    .toList())));
    write("index.html", Templates.INDEX, page);
  }

  private Map<String, Object> frame(String title) {
    return new HashMap<>(
        Map.of(
            "language",
            Names.label(language),
            "heading",
            title,
            "date",
            language.date(run.date()),
            "day",
            language.say(
                text("Valuation day {0}. The prices apply on {1}.", run.date(), run.priceDate()))));
  }

  private List<TableViews.TableView> unlessEmpty(ReportTable table) {
    return table.entries().isEmpty() ? List.of() : List.of(tables.of(table));
  }

  private void write(String name, Template template, Map<String, Object> page) throws IOException {
    Writer html = new org.apache.commons.io.output.StringBuilderWriter(1 << 16);
    template.execute(page, html);
    Files.write(folder.resolve(name), html.toString().getBytes(UTF_8));
  }

  @Override
  public void close() {
    // Each page is closed as it is written.
  }
}
