package dev.rayic.report.xlsx;

import dev.rayic.core.Finding;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.OverviewTable;
import dev.rayic.report.table.PortfolioTable;
import dev.rayic.report.table.ReportSection;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * report.xlsx: the prices, and a sheet for each section. The portfolio is streamed, since it may
 * hold a whole market.
 */
public final class WorkbookReport implements ReportWriter {

  public static final String FILE = "report.xlsx";

  private final TableWorkbook book;
  private final List<ReportSection> sections;
  private final OverviewTable overview = new OverviewTable();

  public WorkbookReport(Path folder, RunRecord run, Language language, List<ReportSection> sections)
      throws IOException {
    this.book = new TableWorkbook(folder.resolve(FILE), Labels.day(run), language);
    this.sections = sections;
    // It has no rows yet, and takes the first place.
    book.add(null, overview.table());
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
    for (ReportSection section : sections) {
      ReportTable table = section.table().apply(fund).orElse(null);
      if (table != null && section.equals(PortfolioTable.SECTION)) {
        book.stream(fund.result().fund(), table);
      } else if (table != null) {
        book.add(fund.result().fund(), table);
      }
    }
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    otherFindings.forEach(finding -> book.add(finding.fund(), FindingsTable.of(List.of(finding))));
    book.add(null, overview.table());
    book.finish();
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
