package dev.rayic.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A table of the reports that each run makes anew, one document under each key. A rerun mostly
 * comes to the same ones, and then its row only names the run that has the document.
 */
enum RunReportTable {
  RISK("risk", "fund_key"),
  CHECKS("check_report", "first_fund_key"),
  LIMITS("limit_report", "first_fund_key"),
  SECTIONS("fund_section", "fund_key", "name");

  private final String table;
  private final String columns;
  private final int keyColumns;
  private final String byKey;
  private final String select;

  RunReportTable(String table, String... key) {
    this.table = table;
    this.keyColumns = key.length;
    this.columns = "document, same_as_run, run_id, " + String.join(", ", key);
    this.byKey =
        "SELECT document, same_as_run FROM "
            + table
            + " WHERE run_id = ? AND "
            + String.join(" = ? AND ", key)
            + " = ?";
    this.select =
        "SELECT document, same_as_run, "
            + String.join(", ", key)
            + " FROM "
            + table
            + " WHERE run_id = ?";
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stored(byte[] document, @Nullable Long sameAsRun) {
    Stored(ResultSet row) throws SQLException {
      this(row.getBytes(1), row.getObject(2, Long.class));
    }
  }

  String table() {
    return table;
  }

  /** {@code earlierRuns} are the day's published runs, which are never deleted. */
  void insert(
      Database database,
      ChainedRows chained,
      long runId,
      Map<List<String>, byte[]> documents,
      List<Long> earlierRuns) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    documents.forEach(
        (key, document) -> {
          Long same =
              earlierRuns.stream()
                  .filter(
                      run ->
                          row(database.jdbc(), run, key)
                              .filter(row -> Arrays.equals(row.document(), document))
                              .isPresent())
                  .findFirst()
                  .orElse(null);
          List<@Nullable Object> row =
              new ArrayList<>(Arrays.asList(same == null ? document : new byte[0], same, runId));
          row.addAll(key);
          rows.add(row);
        });
    chained.insert(table, columns, rows, row -> row);
  }

  /** Each document of a run, one at a time. */
  void forEach(JdbcTemplate jdbc, long runId, Consumer<byte[]> reader) {
    read(jdbc, select, (key, document) -> reader.accept(document), runId);
  }

  /** The documents of a run from one fund to another, by their keys. */
  Map<List<String>, byte[]> between(JdbcTemplate jdbc, long runId, String first, String last) {
    Map<List<String>, byte[]> documents = new HashMap<>();
    read(jdbc, select + " AND fund_key BETWEEN ? AND ?", documents::put, runId, first, last);
    return documents;
  }

  private void read(
      JdbcTemplate jdbc,
      String query,
      BiConsumer<List<String>, byte[]> reader,
      Object... arguments) {
    Map<List<String>, Stored> elsewhere = new HashMap<>();
    jdbc.query(
        query,
        row -> {
          Stored stored = new Stored(row);
          List<String> key = new ArrayList<>();
          for (int column = 0; column < keyColumns; column++) {
            key.add(row.getString(3 + column));
          }
          if (stored.sameAsRun() == null) {
            reader.accept(key, stored.document());
          } else {
            elsewhere.put(key, stored);
          }
        },
        arguments);
    elsewhere.forEach((key, stored) -> reader.accept(key, whole(jdbc, stored, key)));
  }

  Optional<byte[]> document(JdbcTemplate jdbc, long runId, List<String> key) {
    return row(jdbc, runId, key).map(stored -> whole(jdbc, stored, key));
  }

  /** It stays empty if the run that it names has lost its row, and then fails as damaged. */
  private byte[] whole(JdbcTemplate jdbc, Stored stored, List<String> key) {
    return stored.sameAsRun() == null
        ? stored.document()
        : row(jdbc, stored.sameAsRun(), key).orElse(stored).document();
  }

  private Optional<Stored> row(JdbcTemplate jdbc, long runId, List<String> key) {
    return jdbc
        .query(
            byKey,
            (row, index) -> new Stored(row),
            Stream.concat(Stream.of(runId), key.stream()).toArray())
        .stream()
        .findFirst();
  }
}
