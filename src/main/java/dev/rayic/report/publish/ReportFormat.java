package dev.rayic.report.publish;

import dev.rayic.report.html.IndexPage;
import dev.rayic.report.xlsx.WorkbookReport;

/** The kinds of reports that {@code --reports} chooses among. */
public enum ReportFormat {
  CSV("totals.csv"),
  HTML(IndexPage.FILE),
  XLSX(WorkbookReport.FILE);

  private final String sign;

  ReportFormat(String sign) {
    this.sign = sign;
  }

  /** A file that is in a day's folder just when this format was asked for. */
  String sign() {
    return sign;
  }
}
