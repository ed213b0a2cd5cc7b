package dev.rayic.store;

import dev.rayic.core.Names;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a stored day stands, by the latest revision of each of its funds. */
public record DayCounts(LocalDate date, Set<String> funds, int blocked, int warnings) {
  /** {@code latest} is the day's latest revision of each fund, by its key. */
  public static DayCounts of(Database database, LocalDate date, Map<String, Revision> latest) {
    List<Long> runs = new PriceReader(database).runIds(date);

    int warnings = 0;
    for (long run : runs) {
      for (String fund :
          database
              .jdbc()
              .queryForList(
                  "SELECT fund FROM finding WHERE run_id = ? AND severity = 'WARNING'",
                  String.class,
                  run)) {
        Revision revision = latest.get(Names.key(fund));
        warnings +=
            run == (revision != null ? revision.lastRunId() : runs.get(runs.size() - 1)) ? 1 : 0;
      }
    }
    return new DayCounts(
        date,
        latest.keySet(),
        (int) latest.values().stream().filter(Revision::isBlocked).count(),
        warnings);
  }
}
