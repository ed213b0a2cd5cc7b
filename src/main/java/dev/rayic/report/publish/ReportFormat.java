package dev.rayic.report.publish;

/** The kinds of reports that {@code --reports} chooses among. */
public enum ReportFormat {
  CSV,
  HTML,
  XLSX
}
