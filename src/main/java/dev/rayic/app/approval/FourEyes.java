package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.revision.Contribution;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says who may not approve a day's revision: whoever ran it, or changed its inputs at the desk. */
public final class FourEyes {
  private final PriceReader prices;
  private final List<Contribution> contributions;
  private final Map<Long, Manifest> manifests = new HashMap<>();

  public FourEyes(Workspace workspace, PriceReader prices, LocalDate date) {
    this.prices = prices;
    this.contributions = new ApprovalLog(workspace.database()).contributions(date);
  }

  public Optional<Text> bar(Operator person, Revision revision) {
    if (person.is(revision.run().by())) {
      return Optional.of(text("app.approver-ran-it", revision.fund(), revision.number()));
    }
    return contributions.stream()
        .filter(
            change ->
                person.is(change.by())
                    && change.entered(
                        revision, manifests.computeIfAbsent(revision.runId(), prices::manifest)))
        .findFirst()
        .map(change -> text("app.approver-changed-input", change.path(), revision.fund()));
  }
}
