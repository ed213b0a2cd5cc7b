package dev.rayic.correction;

import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One fund's day, as a correction would leave it.
 *
 * @param standing its revisions, with the correction's own at the end if it makes one
 * @param runId the correction's run of the day
 */
record RevisedDay(Standing standing, long runId) {
  List<Revision> revisions() {
    return standing.revisions();
  }

  Revision latest() {
    return standing.latest();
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
        .or(() -> before().filter(standing::wasApproved).findFirst());
  }

  /**
   * Whether a plain rerun or an earlier correction has replaced the price that was dealt at, with
   * one that is neither rejected nor withdrawn.
   */
  boolean wasRevised() {
    return dealt().filter(dealt -> dealt.number() != latest().number()).isPresent()
        && !standing.hasFallen(latest());
  }

  /**
   * Whether what was listed for a revision is not to be paid. Once approved, it may have been paid
   * already.
   */
  boolean isVoid(int number) {
    return before()
        .filter(revision -> revision.number() == number)
        .anyMatch(standing::wasTurnedDown);
  }

  private Stream<Revision> before() {
    return revisions().stream().filter(revision -> revision.runId() != runId);
  }
}
