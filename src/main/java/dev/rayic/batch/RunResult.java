package dev.rayic.batch;

import dev.rayic.core.Finding;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.Publication;
import dev.rayic.revision.RunRecord;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** How a day's run ended. */
public sealed interface RunResult {

  /** The day is stored and its reports are written. Some of its funds may be blocked. */
  record Published(
      RunRecord run, List<Publication.Numbered> funds, List<Finding> findings, Path reports)
      implements RunResult {
    public List<String> blocked() {
      return funds.stream()
          .map(Publication.Numbered::result)
          .filter(result -> !result.priced())
          .map(FundResult::fund)
          .toList();
    }
  }

  /** Published figures would change and no reason was given, so nothing was stored. */
  record NeedsReason(LocalDate date, List<Difference> differences) implements RunResult {}
}
