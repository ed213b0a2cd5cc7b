package dev.rayic.store;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;

/** How each day that the scheduler has tried last ended. */
public final class ScheduleLog {
  private final Database database;

  public ScheduleLog(Database database) {
    this.database = database;
  }

  public NavigableMap<LocalDate, String> outcomes() {
    NavigableMap<LocalDate, String> outcomes = new TreeMap<>();
    database
        .jdbc()
        .query(
            "SELECT valuation_date, outcome FROM scheduled_day",
            row -> {
              outcomes.put(row.getObject(1, LocalDate.class), row.getString(2));
            });
    return outcomes;
  }

  /**
   * The day's warnings so far count as passed on. Call it in the transaction that stores their
   * notice.
   */
  public void record(LocalDate date, String outcome) {
    Long lastRun =
        database
            .jdbc()
            .queryForObject(
                "SELECT COALESCE(MAX(id), 0) FROM run WHERE valuation_date = ?", Long.class, date);
    database
        .jdbc()
        .update(
            database.upsert("scheduled_day", "valuation_date", "outcome", "notified_run_id"),
            date,
            outcome,
            lastRun);
  }

  /**
   * For each day from one on, the warnings that its runs have brought since it was last recorded.
   */
  public Map<LocalDate, List<Finding>> newWarnings(LocalDate from) {
    Map<LocalDate, List<Finding>> byDay = new HashMap<>();
    database
        .jdbc()
        .query(
            "SELECT DISTINCT r.valuation_date, COALESCE(notified_run_id, 0) FROM run r LEFT JOIN scheduled_day s ON s.valuation_date = r.valuation_date WHERE r.valuation_date >= ? AND r.id > COALESCE(notified_run_id, 0)",
            (row, index) -> Map.entry(row.getObject(1, LocalDate.class), row.getLong(2)),
            from)
        .forEach(day -> byDay.put(day.getKey(), warningsAfter(day.getKey(), day.getValue())));
    return byDay;
  }

  private List<Finding> warningsAfter(LocalDate date, long notifiedRun) {
    PriceReader prices = new PriceReader(database);
    Set<Finding> seen = new HashSet<>();
    List<Finding> fresh = new ArrayList<>();
    for (long id : prices.runIds(date)) {
      for (Finding finding : readable(prices, id)) {
        if (finding.severity() == Severity.WARNING && seen.add(finding) && id > notifiedRun) {
          fresh.add(finding);
        }
      }
    }
    fresh.sort(Finding.ORDER);
    return fresh;
  }

  /**
   * Damage in an earlier day must not keep tonight's from being priced. The verify command finds
   * it.
   */
  private static List<Finding> readable(PriceReader prices, long runId) {
    try {
      return prices.findings(runId);
    } catch (DamagedStoreException e) {
      LoggerFactory.getLogger(ScheduleLog.class)
          .warn("The warnings of run {} were not passed on", runId, e);
      return List.of();
    }
  }
}
