package dev.rayic.revision;

import dev.rayic.core.Text;
import java.util.List;
import java.util.Optional;

/**
 * What {@link Standing} says of one revision, for a view that is drawn after the database is let
 * go.
 */
public record RevisionState(
    Revision revision,
    Optional<Approvals.Status> status,
    List<Approval> decisions,
    Optional<Text> whyWithdrawn) {
  public static RevisionState of(Standing day, Revision revision) {
    return new RevisionState(
        revision, day.status(revision), day.decisions(revision), day.whyWithdrawn(revision));
  }
}
