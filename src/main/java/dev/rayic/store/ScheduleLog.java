package dev.rayic.store;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;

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

  public void record(LocalDate date, String outcome) {
    database
        .jdbc()
        .update(database.upsert("scheduled_day", "valuation_date", "outcome"), date, outcome);
    database.sync();
  }
}
