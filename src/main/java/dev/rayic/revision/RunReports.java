package dev.rayic.revision;

import dev.rayic.risk.figure.RiskReport;
import java.util.Optional;

/** What each run stores for a fund beside its revision. A fund is named by its key. */
public interface RunReports {
  /** Empty if the run did not measure the fund's risk. */
  Optional<RiskReport> risk(long runId, String fund);

  /** Empty if the run stored no section of this type for the fund. */
  <T extends Record> Optional<T> section(long runId, String fund, Class<T> type);
}
