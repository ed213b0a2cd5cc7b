package dev.rayic.store;

import dev.rayic.core.Names;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a stored day stands, by the latest revision of each of its funds. */
public record DayCounts(LocalDate date, Set<String> funds, int blocked, int warnings) {
  private record Latest(long lastRunId, boolean blocked) {}

  public static DayCounts of(Database database, LocalDate date) {
    Map<String, Latest> latest = new HashMap<>();
    database
        .jdbc()
        .query(
            "SELECT fund, last_run_id, unit_price IS NULL FROM revision WHERE valuation_date = ? AND "
                + PriceReader.PUBLISHED
                + " ORDER BY revision",
            row -> {
              latest.put(
                  Names.key(row.getString(1)), new Latest(row.getLong(2), row.getBoolean(3)));
            },
            date);
    List<Long> runs = new PriceReader(database).runIds(date);
    Latest lastRun = new Latest(runs.get(runs.size() - 1), false);
    int warnings = 0;
    for (long run : runs) {
      for (String fund :
          database
              .jdbc()
              .queryForList(
                  "SELECT fund FROM finding WHERE run_id = ? AND severity = 'WARNING'",
                  String.class,
                  run)) {
        warnings += latest.getOrDefault(Names.key(fund), lastRun).lastRunId() == run ? 1 : 0;
      }
    }
    return new DayCounts(
        date,
        latest.keySet(),
        (int) latest.values().stream().filter(Latest::blocked).count(),
        warnings);
  }
}
