package dev.rayic.app;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.List;

/** Lists a fund's prices and revisions. */
public final class ListHistory {
  private ListHistory() {}

  public static List<Revision> run(Workspace workspace, String fund, LocalDate from, LocalDate to) {
    List<Revision> history =
        workspace.prices().history(fund).stream()
            .filter(revision -> !revision.date().isBefore(from) && !revision.date().isAfter(to))
            .toList();
    if (history.isEmpty()) {
      throw new SetupException(
          text("No price of {0} is stored for those days. Check --fund and --home.", fund));
    }
    return history;
  }
}
