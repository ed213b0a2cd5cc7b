package dev.rayic.store;

import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The rows that a run has staged and never published, because it was killed or refused. */
public final class UnpublishedRuns {
  private UnpublishedRuns() {}

  /** The days for which an unpublished run has left rows. */
  public static List<LocalDate> days(Database database) {
    return database
        .jdbc()
        .query(
            "SELECT DISTINCT valuation_date FROM staged_run",
            (row, index) -> row.getObject(1, LocalDate.class));
  }

  public static void discard(Database database, LocalDate date) {
    database
        .jdbc()
        .queryForList("SELECT id FROM staged_run WHERE valuation_date = ?", Long.class, date)
        .forEach(staged -> discard(database, date, staged));
  }

  static void discard(Database database, LocalDate date, long staged) {
    JdbcTemplate jdbc = database.jdbc();
    database.inTransaction(
        () -> {
          // First, so that a run which is publishing at this moment either wins whole or finds
          // that it has lost.
          if (jdbc.update("DELETE FROM staged_run WHERE id = ?", staged) > 0) {
            jdbc.update(
                "DELETE FROM class_price c WHERE valuation_date = ? AND EXISTS (SELECT 1 FROM revision r WHERE r.valuation_date = c.valuation_date AND r.fund = c.fund AND r.revision = c.revision AND r.run_id = ?)",
                date,
                staged);
            jdbc.update(
                "DELETE FROM revision WHERE valuation_date = ? AND run_id = ?", date, staged);
            jdbc.update(
                "DELETE FROM confirmation WHERE valuation_date = ? AND run_id = ?", date, staged);
            jdbc.update(
                "DELETE FROM held_fund WHERE valuation_date = ? AND run_id = ?", date, staged);
            jdbc.update("DELETE FROM sealed_run WHERE id = ?", staged);
            jdbc.update("DELETE FROM finding WHERE run_id = ?", staged);
            for (RunReportTable reports : RunReportTable.values()) {
              jdbc.update("DELETE FROM " + reports.table() + " WHERE run_id = ?", staged);
            }
          }
        });
  }
}
