package dev.rayic.app.pricing;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.nav.Difference;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** How a day's run ended. */
public sealed interface RunResult {
  /**
   * The day is stored and its reports are written. Some of its funds may be blocked.
   *
   * @param funds those that this run priced or blocked
   * @param pending how many of them wait for approval
   * @param attention the run's errors and warnings
   * @param notes what else the user should know, such as the later days that it has spoilt
   */
  record Published(
      RunRecord run,
      List<Revision> funds,
      int pending,
      List<Finding> attention,
      List<Text> notes,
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
}
