package dev.rayic.report.csv;

import dev.rayic.limits.LimitReport;
import java.util.HashMap;
import java.util.Map;

/** The rows of limits.csv. */
final class LimitRows {
  static final String HEADER =
      "date,fund,rule,subject,amount,pct,limit_pct,status,since,cause,deadline,article";

  /** Rules, subjects and articles recur in every fund, so each is encoded once. */
  private final Map<Object, byte[]> cells = new HashMap<>();

  void write(CsvBuffer file, byte[] start, LimitReport report) {
    for (LimitReport.Row row : report.rows()) {
      LimitReport.Breach breach = row.breach();
      file.cell(start)
          .cell(cell(row.rule().label()))
          .cell(cell(row.subject()))
          .cell(row.amount(), 2)
          .cell(row.level(), 4)
          .cell(cell(row.limit()))
          .cell(cell(row.status()))
          .cell(cell(breach == null ? "" : breach.since()))
          .cell(cell(breach == null ? "" : breach.active() ? "active" : "passive"))
          .cell(cell(breach == null ? "" : breach.deadline()))
          .cell(cell(row.article()))
          .end();
    }
  }

  private byte[] cell(Object value) {
    return cells.computeIfAbsent(
        value,
        any ->
            CsvBuffer.encode(any instanceof Double number ? PortfolioRows.atMost(2, number) : any));
  }
}
