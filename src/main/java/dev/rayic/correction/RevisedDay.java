package dev.rayic.correction;

import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One fund's day, as a correction would leave it.
 *
 * @param revisions oldest first, with the correction's own at the end if it makes one
 * @param runId the correction's run of the day
 */
record RevisedDay(List<Revision> revisions, Approvals approvals, long runId) {
  Revision latest() {
    return revisions.get(revisions.size() - 1);
  }

  boolean isChanged() {
    return latest().runId() == runId;
  }

  /** The last price from before the correction. */
  Optional<Revision> replaced() {
    return before().filter(revision -> !revision.isBlocked()).reduce((earlier, later) -> later);
  }

  /**
   * The first price that stood: one that was stored before the day came to need approval, or else
   * the first to be approved, whatever became of it later.
   */
  Optional<Revision> dealt() {
    return before()
        .takeWhile(revision -> !revision.run().approvalRequired())
        .filter(revision -> !revision.isBlocked())
        .findFirst()
        .or(
            () ->
                before()
                    .filter(
                        revision -> approvals.of(revision).stream().anyMatch(Approval::approved))
                    .findFirst());
  }

  /**
   * Whether a plain rerun or an earlier correction has replaced the price that was dealt at, with
   * one that has not been rejected.
   */
  boolean wasRevised() {
    return dealt().filter(dealt -> dealt.number() != latest().number()).isPresent()
        && !isRejected(latest().number());
  }

  boolean isRejected(int number) {
    return before()
        .filter(revision -> revision.number() == number)
        .anyMatch(
            revision -> approvals.latest(revision).filter(last -> !last.approved()).isPresent());
  }

  private Stream<Revision> before() {
    return revisions.stream().filter(revision -> revision.runId() != runId);
  }
}
