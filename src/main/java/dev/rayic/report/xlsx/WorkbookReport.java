package dev.rayic.report.xlsx;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.ChecksTable;
import dev.rayic.report.table.FundTables;
import dev.rayic.report.table.LimitsTable;
import dev.rayic.report.table.OverviewTable;
import dev.rayic.report.table.PortfolioTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.RiskSection;
import dev.rayic.revision.RunRecord;
import dev.rayic.risk.figure.RiskReport;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * report.xlsx: a sheet for each kind of table. The portfolio sheet is streamed, since it may hold a
 * whole market.
 */
public final class WorkbookReport implements ReportWriter {
  private final OutputStream file;
  private final Workbook book;
  private final Language language;
  private final Text subtitle;
  private final OverviewTable overview = new OverviewTable();
  private final TableSheet prices;
  private final Map<Text, TableSheet> sheets = new HashMap<>();
  private @Nullable TableSheet portfolio;
  private int portfolioSheets;

  public WorkbookReport(Path folder, RunRecord run, Language language) throws IOException {
    this.file =
        new BufferedOutputStream(Files.newOutputStream(folder.resolve("report.xlsx")), 1 << 16);
    this.book = new Workbook(file, "Rayic", "1.0");
    this.language = language;
    this.subtitle = Labels.day(run);
    book.setCompressionLevel(Deflater.BEST_SPEED);
    book.setGlobalDefaultFont("Calibri", 11);
    this.prices = sheet(overview.table(), false, "");
  }

  private TableSheet sheet(ReportTable example, boolean byFund, String suffix) {
    return new TableSheet(
        book.newWorksheet(language.say(example.title()) + suffix),
        example,
        byFund,
        subtitle,
        language);
  }

  @Override
  public Drafter drafter() {
    return funds ->
        () -> {
          for (FundDay fund : funds) {
            add(fund);
          }
        };
  }

  private void add(FundDay fund) throws IOException {
    overview.add(fund);
    FundResult result = fund.result();
    if (result instanceof Priced priced) {
      Totals totals = priced.totals();
      stream(result.fund(), PortfolioTable.of(fund, totals));
      add(result.fund(), FundTables.totals(totals, priced.expenses()));
      add(result.fund(), FundTables.classes(priced));
      FundTables.move(fund).ifPresent(move -> add(result.fund(), move));
    }
    RiskReport risk = fund.risk();
    if (risk != null) {
      Stream.of(
              RiskSection.figures(risk),
              RiskSection.lines(risk),
              RiskSection.distribution(risk.outcomes()),
              RiskSection.backtest(risk.outcomes()))
          .forEach(table -> add(result.fund(), table));
    }
    if (fund.checks() != null) {
      add(result.fund(), ChecksTable.of(fund.checks()));
    }
    if (fund.limits() != null) {
      add(result.fund(), LimitsTable.of(fund.limits()));
    }
    add(result.fund(), FundTables.findings(result.findings()));
    add(result.fund(), FundTables.revisions(fund));
  }

  private void stream(String fund, ReportTable table) throws IOException {
    if (portfolio == null || !portfolio.hasRoomFor(table)) {
      finishPortfolio();
      portfolio = sheet(table, true, ++portfolioSheets == 1 ? "" : " " + portfolioSheets);
    }
    portfolio.add(fund, table);
    portfolio.worksheet().flush();
  }

  private void finishPortfolio() throws IOException {
    if (portfolio != null) {
      portfolio.worksheet().finish();
    }
  }

  /** A sheet that is full is left for a new one. */
  private void add(String fund, ReportTable table) {
    sheets
        .compute(
            table.title(),
            (title, sheet) ->
                sheet != null && sheet.hasRoomFor(table) ? sheet : sheet(table, true, ""))
        .add(fund, table);
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    finishPortfolio();
    otherFindings.forEach(finding -> add(finding.fund(), FundTables.findings(List.of(finding))));
    prices.add("", overview.table());
    book.finish();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
