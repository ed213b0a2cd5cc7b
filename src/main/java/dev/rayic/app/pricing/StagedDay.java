package dev.rayic.app.pricing;

import dev.rayic.market.Source;
import dev.rayic.nav.Difference;
import dev.rayic.revision.RunRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * A day that has been valued and sealed, and that nobody else sees yet.
 *
 * @param changed the keys of the funds whose published figures it changes or withdraws
 * @param keptMissing the sources that it went without because an earlier run of the day had
 */
public record StagedDay(
    long runId,
    RunRecord run,
    Set<String> changed,
    List<Difference> firstDifferences,
    Set<Source> keptMissing,
    boolean anyBlocked) {
  public LocalDate date() {
    return run.date();
  }
}
