package dev.rayic.store;

import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The published runs of a day that came to a stored revision's figures again. */
public final class Confirmations {
  private record Key(String fund, int revision) {}

  private final Map<Key, List<Long>> runs = new HashMap<>();

  public Confirmations(Database database, LocalDate date) {
    database
        .jdbc()
        .query(
            "SELECT fund, revision, run_id FROM confirmation WHERE valuation_date = ? AND "
                + RunRows.PUBLISHED.sees("run_id"),
            row -> {
              runs.computeIfAbsent(
                      new Key(row.getString(1), row.getInt(2)), any -> new ArrayList<>())
                  .add(row.getLong(3));
            },
            date);
  }

  /**
   * The run that made a revision and those that confirmed it, oldest first. Formats 1 and 2 kept
   * only the last of those.
   */
  public List<Long> runsOf(Revision revision) {
    return Stream.concat(
            Stream.of(revision.runId(), revision.lastRunId()),
            runs.getOrDefault(new Key(revision.fund(), revision.number()), List.of()).stream())
        .filter(id -> id <= revision.lastRunId())
        .distinct()
        .sorted()
        .toList();
  }
}
