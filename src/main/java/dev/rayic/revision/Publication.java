package dev.rayic.revision;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.figure.RiskReport;
import java.util.List;
import java.util.Map;

/**
 * What one run stores, in one transaction.
 *
 * @param revised the funds that get a new revision
 * @param confirmed the revisions whose figures the run repeated
 * @param findings all of the run's, for any fund or none
 * @param risk by the fund's key
 */
public record Publication(
    RunRecord run,
    Manifest manifest,
    List<Numbered> revised,
    List<Revision> confirmed,
    List<Finding> findings,
    Map<String, RiskReport> risk) {

  /** A result and the revision that it becomes. */
  public record Numbered(int number, FundResult result) {}
}
