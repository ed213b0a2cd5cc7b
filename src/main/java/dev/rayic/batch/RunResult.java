package dev.rayic.batch;

import dev.rayic.core.Finding;
import dev.rayic.nav.Difference;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** How a day's job ended. */
public sealed interface RunResult {
  /**
   * The day is stored and its reports are written. Some of its funds may be blocked.
   *
   * @param funds those that this run priced or blocked
   * @param day the latest revision of every fund of the day, by its key
   * @param attention the run's errors and warnings
   */
  record Published(
      RunRecord run,
      List<Revision> funds,
      Map<String, Revision> day,
      List<Finding> attention,
      Path reports)
      implements RunResult {
    public List<String> blocked() {
      return funds.stream().filter(Revision::isBlocked).map(Revision::fund).toList();
    }
  }

  /**
   * The published figures of so many funds would change and no reason was given, so nothing was
   * stored.
   */
  record NeedsReason(LocalDate date, int funds, List<Difference> firstDifferences)
      implements RunResult {}

  /** A file changed while the day was being valued, so nothing was stored. */
  record InputChanged(String file) implements RunResult {}
}
