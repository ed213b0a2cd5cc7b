package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionState;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;

/**
 * A fund's prices and revisions, and what has become of each. It is read whole, so it outlives the
 * workspace.
 */
public record ListHistory(
    List<RevisionState> revisions, NavigableMap<LocalDate, FundHistory.Point> chart) {
  public static ListHistory run(Workspace workspace, String fund, LocalDate from, LocalDate to) {
    FundHistory stored = FundHistory.ofFewFunds(workspace.prices());
    List<Revision> history = stored.revisions(fund, from, to);
    if (history.isEmpty()) {
      throw new SetupException(text("app.no-price-history", fund));
    }
    return new ListHistory(
        history.stream().map(each -> RevisionState.of(stored.dayOf(each), each)).toList(),
        stored.chart(fund, from, to));
  }
}
