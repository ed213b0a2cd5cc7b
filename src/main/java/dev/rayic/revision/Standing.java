package dev.rayic.revision;

import static dev.rayic.core.Text.text;

import dev.rayic.check.PriceChecks;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one rule for which of a fund's revisions of a day stands. It is asked three things: which
 * revision is {@link #released}, which is the day's {@link #price}, and which is the {@link #base}
 * to go on from. On a day that needs no approval all three are the latest, unless that is blocked.
 */
public final class Standing {
  private final List<Revision> revisions;
  private final Approvals approvals;
  private final Function<String, Standing> others;

  /**
   * @param revisions one fund's of one day, oldest first
   * @param others gives a fund that it holds, on the same day, by its key
   */
  Standing(List<Revision> revisions, Approvals approvals, Function<String, Standing> others) {
    this.revisions = revisions;
    this.approvals = approvals;
    this.others = others;
  }

  /** Of a fund that was not run on the day. */
  static Standing none() {
    return new Standing(List.of(), Approvals.NOT_REQUIRED, key -> none());
  }

  /**
   * Every fund of a day by its key, from all of the day's revisions in the order of their numbers.
   */
  public static SortedMap<String, Standing> ofDay(List<Revision> all, Approvals approvals) {
    SortedMap<String, Standing> day = new TreeMap<>();
    Function<String, Standing> others = key -> day.getOrDefault(key, none());
    all.stream()
        .collect(Collectors.groupingBy(revision -> Names.key(revision.fund())))
        .forEach((key, revisions) -> day.put(key, new Standing(revisions, approvals, others)));
    return day;
  }

  /** Oldest first. */
  public List<Revision> revisions() {
    return revisions;
  }

  /** Whatever has become of it. The fund must have been run on the day. */
  public Revision latest() {
    return revisions.get(revisions.size() - 1);
  }

  public boolean needsApproval() {
    return approvals.required();
  }

  /** The decisions on a revision, oldest first. */
  public List<Approval> decisions(Revision revision) {
    return approvals.of(revision);
  }

  /** The decision that counts for a revision. */
  public Optional<Approval> lastDecision(Revision revision) {
    return approvals.latest(revision);
  }

  /** Those of an approved revision's present warnings that were not open when it was approved. */
  public List<Text> warningsSinceApproval(Revision revision, List<Finding> findings) {
    return lastDecision(revision)
        .filter(Approval::approved)
        .map(
            approval -> {
              Set<String> seen =
                  approval.warnings().stream().map(Standing::gist).collect(Collectors.toSet());
              return Approval.warningsOf(findings).stream()
                  .filter(warning -> !seen.contains(gist(warning)))
                  .toList();
            })
        .orElse(List.of());
  }

  /** A rerun words an accepted warning differently, and it is the same warning. */
  private static String gist(Text warning) {
    return warning.values().stream()
        .map(
            part ->
                String.valueOf(
                    part instanceof Text said ? PriceChecks.letThrough(said).orElse(said) : part))
        .collect(Collectors.joining(" "));
  }

  /** Whether it was ever approved, whatever became of it later. */
  public boolean wasApproved(Revision revision) {
    return approvals.of(revision).stream().anyMatch(Approval::approved);
  }

  /**
   * Whether it was never approved, and was rejected or rests on a price that was. A later revision
   * does not change that.
   */
  public boolean wasTurnedDown(Revision revision) {
    return !wasApproved(revision)
        && status(revision).filter(Approvals.Status::stands).isEmpty()
        && restsOnRejection(revision, new HashSet<>());
  }

  private boolean restsOnRejection(Revision revision, Set<Revision> seen) {
    return lastDecision(revision).filter(last -> !last.approved()).isPresent()
        || (seen.add(revision)
            && held(revision)
                .anyMatch(
                    fund -> fund.restsOnRejection(fund.usedBy(revision).orElseThrow(), seen)));
  }

  /** What goes to the market. */
  public Optional<Revision> released() {
    return newest(Approvals.Status.APPROVED);
  }

  /** The latest revision, if it waits for a decision. */
  public Optional<Revision> pending() {
    return needsApproval() ? newest(Approvals.Status.PENDING) : Optional.empty();
  }

  /**
   * What checks, changes and reports take: the released revision, or the pending one while none was
   * ever approved.
   */
  public Optional<Revision> price() {
    return revisions.stream().anyMatch(this::wasApproved) || !needsApproval()
        ? released()
        : pending();
  }

  /** Whether a revision is rejected or withdrawn. */
  public boolean hasFallen(Revision revision) {
    return status(revision).filter(Approvals.Status::hasFallen).isPresent();
  }

  /**
   * What the next day goes on from: the latest revision unless it is rejected or withdrawn, and
   * otherwise the released one.
   */
  public Optional<Revision> base() {
    return pending().or(this::released);
  }

  /** Empty for a revision with no price, and on a day that needs no approval. */
  public Optional<Approvals.Status> status(Revision revision) {
    return needsApproval() && !revision.isBlocked()
        ? Optional.of(status(revision, List.of()))
        : Optional.empty();
  }

  /**
   * What whoever looks at a revision should know: that it is no price, or that another one is
   * released.
   */
  public Optional<Text> caution(Revision revision) {
    Optional<Text> fallen =
        whyWithdrawn(revision)
            .or(
                () ->
                    hasFallen(revision)
                        ? Optional.of(
                            text("report.revision-rejected", revision.number(), revision.fund()))
                        : Optional.empty());
    Optional<Text> other =
        released()
            .filter(out -> needsApproval() && out.number() != revision.number())
            .map(out -> text("report.other-revision-released", out.number(), out.fund()));
    return Stream.concat(fallen.stream(), other.stream()).reduce(Text::then);
  }

  /** Empty unless the revision is withdrawn. */
  public Optional<Text> whyWithdrawn(Revision revision) {
    return status(revision)
        .filter(Approvals.Status.WITHDRAWN::equals)
        .map(
            any ->
                after(revision)
                    .filter(Revision::isBlocked)
                    .findFirst()
                    .map(
                        blocked ->
                            text("report.withdrawn-by-block", revision.number(), revision.fund()))
                    .orElseGet(
                        () ->
                            text(
                                "report.withdrawn-with-held",
                                revision.number(),
                                revision.fund(),
                                fallenHeld(revision, List.of()).orElseThrow().latest().fund())));
  }

  /**
   * A revision of a held fund which this one used, and whose price is not released. The holder
   * cannot be approved while there is one.
   */
  public Optional<Revision> unreleasedHeld(Revision holder) {
    return held(holder)
        .filter(
            fund ->
                fund.withPriceUsedBy(holder)
                    .noneMatch(same -> fund.status(same, List.of()) == Approvals.Status.APPROVED))
        .flatMap(fund -> fund.usedBy(holder).stream())
        .findFirst();
  }

  private Optional<Revision> newest(Approvals.Status wanted) {
    if (!needsApproval()) {
      return revisions.isEmpty() || latest().isBlocked() ? Optional.empty() : Optional.of(latest());
    }
    return revisions.stream().filter(revision -> status(revision, List.of()) == wanted).findFirst();
  }

  /**
   * {@code path} has the holders that ask. Over several reruns, two funds may each have held the
   * other.
   */
  private Approvals.Status status(Revision revision, List<Revision> path) {
    Optional<Boolean> approved = approvals.latest(revision).map(Approval::approved);
    if (approved.equals(Optional.of(false))) {
      return Approvals.Status.REJECTED;
    }
    if (after(revision)
        .anyMatch(later -> approved.isEmpty() ? !later.isBlocked() : wasApproved(later))) {
      return Approvals.Status.SUPERSEDED;
    }
    if (revision.isBlocked()
        || after(revision).anyMatch(Revision::isBlocked)
        || fallenHeld(revision, path).isPresent()) {
      return Approvals.Status.WITHDRAWN;
    }
    return approved.isPresent() ? Approvals.Status.APPROVED : Approvals.Status.PENDING;
  }

  private Optional<Standing> fallenHeld(Revision holder, List<Revision> path) {
    if (approvals.heldBy(holder).isEmpty() || path.contains(holder)) {
      return Optional.empty();
    }
    List<Revision> longer = Stream.concat(path.stream(), Stream.of(holder)).toList();
    return held(holder)
        .filter(fund -> !fund.bears(holder, wasApproved(holder), longer))
        .findFirst();
  }

  /**
   * Whether this fund still bears a revision that holds it. It does while the price that was used
   * stands, under whichever number, and also after a correction, until one of its own prices is
   * taken back.
   */
  private boolean bears(Revision holder, boolean holderApproved, List<Revision> path) {
    if (withPriceUsedBy(holder)
        .map(same -> status(same, path))
        .anyMatch(
            status ->
                status == Approvals.Status.APPROVED
                    || (status == Approvals.Status.PENDING && !holderApproved))) {
      return true;
    }
    Revision used = usedBy(holder).orElseThrow();
    return Stream.concat(
                Stream.of(used),
                after(used).filter(later -> later.isBlocked() || wasApproved(later)))
            .noneMatch(each -> each.isBlocked() || status(each, path).hasFallen())
        && revisions.stream().anyMatch(any -> status(any, path).stands());
  }

  private Stream<Standing> held(Revision holder) {
    return approvals.heldBy(holder).stream()
        .map(others)
        .filter(fund -> fund.usedBy(holder).isPresent());
  }

  /**
   * A run values a holder together with the funds that it holds, so it used their latest revisions
   * of then.
   */
  private Optional<Revision> usedBy(Revision holder) {
    return revisions.stream()
        .filter(revision -> revision.runId() <= holder.runId())
        .reduce((earlier, later) -> later);
  }

  /** A correction that leaves the unit price as it was makes no new revision of the holder. */
  private Stream<Revision> withPriceUsedBy(Revision holder) {
    return usedBy(holder).stream()
        .flatMap(
            used ->
                Stream.concat(Stream.of(used), after(used))
                    .filter(each -> each.unitPrice().equals(used.unitPrice())));
  }

  private Stream<Revision> after(Revision revision) {
    return revisions.stream().filter(later -> later.number() > revision.number());
  }

  /** Whether its price has gone out at some time, whatever became of it later. */
  public boolean hasStood(Revision revision) {
    return !revision.isBlocked() && (!needsApproval() || wasApproved(revision));
  }
}
