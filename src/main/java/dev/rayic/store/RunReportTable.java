package dev.rayic.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A table of the reports that each run makes anew, one document under each key. A rerun mostly
 * comes to the same ones, and then its row only names the run that has the document.
 */
enum RunReportTable {
  RISK("risk", "fund_key"),
  CHECKS("check_report", "first_fund_key"),
  LIMITS("limit_report", "first_fund_key");

  private final String table;
  private final String insert;
  private final String whole;
  private final String select;
  private final String byKey;

  RunReportTable(String table, String key) {
    this.table = table;
    this.insert =
        "INSERT INTO "
            + table
            + " (run_id, "
            + key
            + ", document, same_as_run) VALUES (?, ?, ?, ?)";
    this.whole =
        "SELECT document FROM "
            + table
            + " WHERE run_id = ? AND "
            + key
            + " = ? AND same_as_run IS NULL";
    this.select =
        "SELECT COALESCE(whole.document, own.document) FROM "
            + table
            + " own LEFT JOIN "
            + table
            + " whole ON whole.run_id = own.same_as_run AND whole."
            + key
            + " = own."
            + key
            + " WHERE own.run_id = ?";
    this.byKey = " AND own." + key + " = ?";
  }

  String table() {
    return table;
  }

  /** {@code earlierRuns} are the day's published runs, which are never deleted. */
  void insert(
      Database database, long runId, Map<String, byte[]> documents, List<Long> earlierRuns) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    documents.forEach(
        (key, document) -> {
          Long same =
              earlierRuns.stream()
                  .filter(run -> has(database.jdbc(), run, key, document))
                  .findFirst()
                  .orElse(null);
          rows.add(Arrays.asList(runId, key, same == null ? document : new byte[0], same));
        });
    database.batch(insert, rows, row -> row);
  }

  private boolean has(JdbcTemplate jdbc, long runId, String key, byte[] document) {
    return jdbc.query(whole, (row, index) -> Arrays.equals(row.getBytes(1), document), runId, key)
        .contains(true);
  }

  List<byte[]> documents(JdbcTemplate jdbc, long runId) {
    return jdbc.query(select, (row, index) -> row.getBytes(1), runId);
  }

  byte[] document(JdbcTemplate jdbc, long runId, String key) {
    // The join is slower, and a fund's report is mostly in its own run's row.
    List<byte[]> own = jdbc.query(whole, (row, index) -> row.getBytes(1), runId, key);
    return (own.isEmpty()
            ? jdbc.query(select + byKey, (row, index) -> row.getBytes(1), runId, key)
            : own)
        .get(0);
  }
}
