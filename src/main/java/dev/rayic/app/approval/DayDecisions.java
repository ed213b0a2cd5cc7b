package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.ReleaseChange;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The decisions that a request comes to on one day, before any is stored. The caller holds the
 * day's lock.
 */
final class DayDecisions {
  private final PriceReader prices;
  private final Operator operator;
  private final DecidePrices.Request request;
  private final LocalDate date;
  private final FourEyes eyes;
  private final Function<Standing, Optional<Text>> outdated;
  private final PasswordHands passwords;
  private final List<Revision> all;
  private final Approvals approvals;
  private final ApprovalLog log;
  private final SortedMap<String, Standing> before;
  private final Map<Revision, Approval> decisions = new LinkedHashMap<>();
  private final List<Text> notes = new ArrayList<>();
  private final List<Text> refusals = new ArrayList<>();
  private final List<Text> changedInputs = new ArrayList<>();

  /**
   * With the remarks on them, and why the other prices that were asked for are left as they are, or
   * are refused.
   */
  record Outcome(
      List<Approval> decisions,
      List<Text> notes,
      List<Text> refusals,
      List<Text> changedInputs,
      ReleaseChange change) {
    LocalDate date() {
      return change.date();
    }

    /** Empty if nothing was decided. */
    Optional<Text> summary() {
      String funds = Names.few(decisions.stream().map(Approval::fund).toList());
      return decisions.stream()
          .findFirst()
          .map(
              first ->
                  first.approved()
                      ? text("app.prices-approved", date(), funds)
                      : text("app.prices-rejected", date(), funds));
    }
  }

  DayDecisions(
      Workspace workspace,
      Operator operator,
      DecidePrices.Request request,
      LocalDate date,
      Function<Standing, Optional<Text>> outdated) {
    this.outdated = outdated;
    this.prices = workspace.prices();
    this.operator = operator;
    this.request = request;
    this.date = date;
    this.eyes = new FourEyes(workspace, prices, date);
    // Only at the desk does a name rest on a password.
    this.passwords =
        new PasswordHands(
            request.seen() == null ? List.of() : new Accounts(workspace.home()).changes(),
            operator,
            eyes);
    this.all = StoredRevisions.of(prices, date, null);
    this.approvals = prices.approvals(date);
    this.log = new ApprovalLog(workspace.database());
    this.before = Standing.ofDay(all, approvals);
  }

  Outcome decide() {
    if (!approvals.required()) {
      throw new SetupException(text("app.approval-not-required", date));
    }
    List<Revision> chosen = chosen();
    chosen.forEach(this::requireSeen);
    unseenRejections().forEach(rejection -> refusals.add(rejectedMeanwhile(rejection)));
    chosen.forEach(
        revision -> leftOutOfRange(revision).ifPresentOrElse(notes::add, () -> consider(revision)));
    Map<String, Standing> after = after();
    // A holder that is refused may itself be held.
    while (request.approve() && refuseHolders(after)) {
      after = after();
    }
    List<Approval> made = new ArrayList<>();
    decisions.forEach(
        (revision, decision) -> {
          if (isDecided(revision)) {
            notes.add(text("app.already-decided", revision.fund(), revision.number()));
          } else {
            made.add(decision);
            decision
                .remarks()
                .forEach(remark -> notes.add(text("{0}: {1}", revision.fund(), remark)));
          }
          if (!request.approve()) {
            of(revision)
                .released()
                .filter(other -> other.number() != revision.number())
                .ifPresent(other -> notes.add(staysReleased(other)));
          }
        });
    return new Outcome(
        made, notes, refusals, changedInputs, ReleaseChange.between(date, before, after));
  }

  private static Text staysReleased(Revision revision) {
    return text("app.stays-released", revision.fund(), revision.number());
  }

  private List<Revision> chosen() {
    DecidePrices.Scope scope = request.scope();
    if (scope.funds().isEmpty()) {
      return before.values().stream()
          .flatMap(fund -> fund.pending().stream())
          .filter(scope.among())
          .toList();
    }
    Stream<String> keys = scope.funds().stream().sorted();
    return scope.isRange()
        ? keys.flatMap(key -> Stream.ofNullable(before.get(key)))
            .map(Standing::latest)
            .filter(scope.among())
            .toList()
        : keys.map(
                key ->
                    before.containsKey(key)
                        ? before.get(key).latest()
                        : StoredRevisions.of(prices, date, key).get(0))
            .map(this::named)
            .toList();
  }

  /** A range passes over a day with no price, and never brings back one that was rejected. */
  private Optional<Text> leftOutOfRange(Revision revision) {
    if (!request.scope().isRange()) {
      return Optional.empty();
    }
    if (revision.isBlocked()) {
      return Optional.of(text("app.blocked-nothing-to-decide", revision.fund()));
    }
    return of(revision)
        .lastDecision(revision)
        .filter(last -> request.approve() && !last.approved())
        .map(
            last ->
                text(
                    "app.rejected-by",
                    text("app.stays-rejected", revision.fund(), revision.number()),
                    last.by(),
                    last.comment()));
  }

  /** A rejection may name the released revision, though there is a later one. */
  private Revision named(Revision latest) {
    return of(latest)
        .released()
        .filter(out -> !request.approve() && Objects.equals(request.revision(), out.number()))
        .orElse(latest);
  }

  private void requireSeen(Revision revision) {
    if ((request.revision() != null && request.revision() != revision.number())
        || (request.seen() != null && revision.lastRunId() > request.seen().run())) {
      throw new SetupException(
          text("app.revised-since-you-looked", revision.fund(), of(revision).latest().number()));
    }
  }

  /**
   * Those that still hold, of the funds that are to be approved, and that the approver's page did
   * not show. A range needs none, since it never brings a rejected price back.
   */
  private List<Approval> unseenRejections() {
    Seen seen = request.seen();
    if (seen == null || !request.approve() || request.scope().isRange()) {
      return List.of();
    }
    Set<String> funds = request.scope().funds();
    Map<List<Object>, Approval> last = new LinkedHashMap<>();
    log.decisions(date).stream()
        .skip(seen.decisions())
        .forEach(
            decision ->
                last.put(List.of(Names.key(decision.fund()), decision.revision()), decision));
    return last.values().stream()
        .filter(
            decision ->
                !decision.approved()
                    && (funds.isEmpty() || funds.contains(Names.key(decision.fund()))))
        .toList();
  }

  private static Text rejectedMeanwhile(Approval rejection) {
    return text(
        "app.rejected-since-you-looked",
        rejection.fund(),
        rejection.revision(),
        rejection.by(),
        rejection.comment());
  }

  private void consider(Revision revision) {
    List<Text> warnings = Approval.warningsOf(prices.findings(revision));
    Optional<Text> changed = request.approve() ? outdated.apply(of(revision)) : Optional.empty();
    changed.ifPresent(changedInputs::add);
    refusal(revision, warnings.size(), changed)
        .ifPresentOrElse(
            refusals::add,
            () ->
                decisions.put(
                    revision,
                    new Approval(
                        date,
                        revision.fund(),
                        revision.number(),
                        request.approve(),
                        operator.clock().instant(),
                        operator.who(),
                        request.comment().strip(),
                        Stream.concat(warnings.stream(), remarks(revision, changed)).toList())));
  }

  /** What whoever reads the approval later should know of it. */
  private Stream<Text> remarks(Revision revision, Optional<Text> changed) {
    return request.approve()
        ? Stream.concat(
                changed.map(what -> text("app.approved-though-outdated", what)).stream(),
                passwords.remarks(revision))
            .map(Approval::remark)
        : Stream.empty();
  }

  private Optional<Text> refusal(Revision revision, int warnings, Optional<Text> changed) {
    if (revision.isBlocked()) {
      return Optional.of(text("app.blocked-nothing-to-decide", revision.fund()));
    }
    if (!request.approve() || isDecided(revision)) {
      return Optional.empty();
    }
    return eyes.bar(operator, revision)
        .or(() -> changed.flatMap(this::unlessKnowingly))
        .or(
            () ->
                warnings == 0 || !request.comment().isBlank()
                    ? Optional.empty()
                    : Optional.of(text("app.approval-needs-comment", revision.fund(), warnings)));
  }

  /**
   * A price whose inputs have changed needs a comment, and a fund's page must have named the
   * change. A range has no such page.
   */
  private Optional<Text> unlessKnowingly(Text changed) {
    Seen seen = request.seen();
    if (seen != null && !request.scope().isRange() && !seen.showed(changed)) {
      return Optional.of(text("app.inputs-changed-since-you-looked", changed));
    }
    return request.comment().isBlank()
        ? Optional.of(text("app.outdated-needs-comment", changed))
        : Optional.empty();
  }

  private boolean isDecided(Revision revision) {
    return of(revision)
            .lastDecision(revision)
            .filter(last -> last.approved() == request.approve())
            .isPresent()
        && !answersNewWarning(revision);
  }

  /** An approved price is approved again when its page has shown a warning that came later. */
  private boolean answersNewWarning(Revision revision) {
    return request.approve()
        && request.seen() != null
        && !request.scope().isRange()
        && !of(revision).warningsSinceApproval(revision, prices.findings(revision)).isEmpty();
  }

  /**
   * Takes back the approval of each holder whose held price would not be released, and says whether
   * there was any.
   */
  private boolean refuseHolders(Map<String, Standing> after) {
    return decisions
        .keySet()
        .removeIf(
            holder -> {
              Standing fund = requireNonNull(after.get(Names.key(holder.fund())));
              Optional<Text> why =
                  fund.whyWithdrawn(holder)
                      .or(
                          () ->
                              fund.unreleasedHeld(holder)
                                  .filter(any -> !isDecided(holder))
                                  .map(held -> waitsFor(holder, held)));
              why.ifPresent(refusals::add);
              return why.isPresent();
            });
  }

  private Text waitsFor(Revision holder, Revision held) {
    return of(held).latest().unitPrice().equals(held.unitPrice())
        ? text("app.held-not-approved", holder.fund(), held.fund())
        : text("app.held-revised", holder.fund(), held.fund(), held.number());
  }

  private Map<String, Standing> after() {
    return Standing.ofDay(all, approvals.with(decisions.values()));
  }

  private Standing of(Revision revision) {
    return requireNonNull(before.get(Names.key(revision.fund())));
  }
}
