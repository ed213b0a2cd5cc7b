package dev.rayic.revision;

import dev.rayic.nav.Totals;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A fund's figures for a day, as stored. Number 0 is a fund that was blocked before its first
 * price.
 *
 * @param runId the run that made it
 * @param lastRunId the latest run that came to the same figures
 */
public record Revision(
    int number,
    long runId,
    long lastRunId,
    RunRecord run,
    String fund,
    String name,
    String policy,
    @Nullable Totals totals) {

  public LocalDate date() {
    return run.date();
  }

  /** The same revision, after a later run has come to its figures. */
  public Revision confirmedBy(long laterRunId) {
    return new Revision(number, runId, laterRunId, run, fund, name, policy, totals);
  }
}
