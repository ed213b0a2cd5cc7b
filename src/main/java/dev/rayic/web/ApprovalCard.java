package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Text;
import dev.rayic.report.Labels;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The latest revision can be decided on, and the released one can be rejected. It is not {@code
 * approved} while it has a warning that came after its approval.
 */
record ApprovalCard(
    Text status,
    Tone tone,
    boolean open,
    boolean approved,
    boolean rejected,
    List<Text> decisions,
    @Nullable Text barred,
    boolean warned) {
  static ApprovalCard of(Visit visit, ReviewDay.FundReview review, Approvals.Status status) {
    Revision shown = review.day().revision();
    Standing day = review.day().standing();
    boolean released = status == Approvals.Status.APPROVED;
    boolean latest = shown.number() == day.latest().number();
    List<Text> unseen =
        released && latest
            ? day.warningsSinceApproval(shown, review.day().result().findings())
            : List.of();
    boolean approved = released && unseen.isEmpty();
    return new ApprovalCard(
        Labels.of(status),
        approved ? Tone.GOOD : status.hasFallen() ? Tone.BAD : Tone.WARN,
        released || latest,
        approved,
        status == Approvals.Status.REJECTED,
        Stream.of(
                day.decisions(shown).stream()
                    .map(decision -> Labels.decision(decision, visit.language())),
                day.caution(shown).filter(any -> !status.hasFallen()).stream(),
                unseen.stream()
                    .map(warning -> text("{0} {1}", text("web.warned-since-approval"), warning)))
            .flatMap(lines -> lines)
            .toList(),
        approved ? null : review.barred(),
        !review.day().attention().isEmpty() || review.outdated() != null);
  }
}
