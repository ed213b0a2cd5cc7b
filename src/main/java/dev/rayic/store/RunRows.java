package dev.rayic.store;

import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

/**
 * Which runs a reader sees: the published ones, and those that one publication has sealed so far.
 *
 * @param publication the number of that publication's first run
 */
record RunRows(long publication) {
  static final RunRows PUBLISHED = new RunRows(-1);

  static final String COLUMNS =
      "id, valuation_date, price_date, run_at, run_by, reason, program_version, half_day, allowed_missing, manifest, price_book, asset_classes, approval_required";

  /** The condition that a column names a run which is seen. */
  String sees(String column) {
    String published = "EXISTS (SELECT 1 FROM run WHERE run.id = " + column + ")";
    return equals(PUBLISHED)
        ? published
        : "("
            + published
            + " OR EXISTS (SELECT 1 FROM sealed_run s WHERE s.id = "
            + column
            + " AND s.publication = "
            + publication
            + "))";
  }

  /** The query for the days, from one on, that have a run which is seen. */
  String days(LocalDate from) {
    return days(from, "");
  }

  /** The query for those of them whose prices need approval. */
  String approvalDays(LocalDate from) {
    return days(from, " AND approval_required");
  }

  private String days(LocalDate from, String condition) {
    String where = " WHERE valuation_date >= DATE '" + from + "'" + condition;
    return "SELECT DISTINCT valuation_date AS run_date FROM run"
        + where
        + (equals(PUBLISHED)
            ? ""
            : " UNION SELECT valuation_date FROM sealed_run"
                + where
                + " AND publication = "
                + publication);
  }

  /** Some columns of a run that is seen. */
  static <T> T read(JdbcTemplate jdbc, long id, String columns, RowMapper<T> mapper) {
    List<T> published = jdbc.query("SELECT " + columns + " FROM run WHERE id = ?", mapper, id);
    return (published.isEmpty()
            ? jdbc.query("SELECT " + columns + " FROM sealed_run WHERE id = ?", mapper, id)
            : published)
        .get(0);
  }

  /** The query for the days of the runs that are seen and came after one. */
  String daysAfter(long runId) {
    return "SELECT valuation_date FROM run WHERE id > "
        + runId
        + (equals(PUBLISHED)
            ? ""
            : " UNION SELECT valuation_date FROM sealed_run WHERE id > "
                + runId
                + " AND publication = "
                + publication);
  }
}
