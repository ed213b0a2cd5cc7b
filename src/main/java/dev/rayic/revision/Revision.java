package dev.rayic.revision;

import dev.rayic.nav.Totals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A fund's figures for a day, as stored. Number 0 is a fund that was blocked before its first
 * price.
 *
 * @param totals empty if the fund was blocked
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
    Optional<Totals> totals) {

  public LocalDate date() {
    return run.date();
  }

  public boolean isBlocked() {
    return totals.isEmpty();
  }

  public Optional<BigDecimal> unitPrice() {
    return totals.map(Totals::unitPrice);
  }

  /** The same revision, after a later run has come to its figures. */
  public Revision confirmedBy(long laterRunId) {
    return new Revision(number, runId, laterRunId, run, fund, name, policy, totals);
  }
}
