package dev.rayic.report.xlsx;

import dev.rayic.core.Finding;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.OverviewTable;
import dev.rayic.report.table.ReportSection;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** report.xlsx: the prices, and a sheet for each section. */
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
    TableWorkbook.Draft draft = book.new Draft();
    Drafter prices = overview.drafter();
    return new Drafter() {
      @Override
      public void draft(FundDay fund) throws IOException {
        prices.draft(fund);
        for (ReportSection section : sections) {
          ReportTable table = section.tableOf(fund).orElse(null);
          if (table != null) {
            draft.add(fund.result().fund(), table);
          }
        }
      }

      @Override
      public void append() throws IOException {
        prices.append();
        draft.append();
      }
    };
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    for (Finding finding : otherFindings) {
      book.add(finding.fund(), FindingsTable.of(List.of(finding)));
    }
    book.add(null, overview.table());
    book.finish();
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
