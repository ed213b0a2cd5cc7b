package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.CorrectionFiles;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Approves or rejects a day's latest revisions. Nobody approves a price that they had a hand in.
 *
 * @param passedOver why funds that were not named were left as they are
 * @param released whether released.csv has changed
 */
public record DecidePrices(List<Revision> decided, List<Text> passedOver, boolean released) {
  /**
   * What the person asks for.
   *
   * @param funds keys; with none, every pending price that they may approve
   * @param revision the number that they mean, if they name one
   * @param seenRun the last run that they have seen of those funds, if they say
   */
  public record Request(
      LocalDate date,
      Set<String> funds,
      boolean approve,
      String comment,
      @Nullable Integer revision,
      @Nullable Long seenRun) {}

  public static DecidePrices run(Workspace workspace, Operator operator, Request request) {
    return workspace.holding(
        request.date(),
        () -> {
          PriceReader prices = workspace.prices();
          List<Revision> all = StoredRevisions.of(prices, request.date(), null);
          Approvals before = prices.approvals(request.date());
          DecidePrices outcome = decide(workspace, prices, operator, request, before);
          // Also when nothing was decided, so that repeating a command that was killed writes them.
          Reports.writeApprovals(workspace.home(), prices, request.date());
          new CorrectionFiles(workspace).afterDecisions(request.date(), request.date());
          return new DecidePrices(
              outcome.decided(),
              outcome.passedOver(),
              !prices.approvals(request.date()).released(all).equals(before.released(all)));
        });
  }

  private static DecidePrices decide(
      Workspace workspace,
      PriceReader prices,
      Operator operator,
      Request request,
      Approvals approvals) {
    if (!approvals.required()) {
      throw new SetupException(text("app.approval-not-required", request.date()));
    }
    if (!request.approve() && (request.comment().isBlank() || request.funds().isEmpty())) {
      throw new SetupException(text("app.rejection-needs-reason"));
    }
    FourEyes eyes = new FourEyes(workspace, prices, request.date());
    List<Revision> decided = new ArrayList<>();
    List<Approval> decisions = new ArrayList<>();
    List<Text> passedOver = new ArrayList<>();
    List<Finding> refusals = new ArrayList<>();
    for (Revision revision : chosen(prices, request, approvals)) {
      List<Text> warnings =
          prices.findings(revision).stream()
              .filter(finding -> finding.severity() == Severity.WARNING)
              .map(
                  finding ->
                      text(
                          "{0}: {1}",
                          (finding.code().name() + " " + finding.instrument()).strip(),
                          finding.message()))
              .toList();
      Optional<Text> refusal =
          revision.isBlocked()
              ? Optional.of(text("app.blocked-nothing-to-decide", revision.fund()))
              : !request.approve()
                  ? Optional.empty()
                  : eyes.bar(operator, revision)
                      .or(
                          () ->
                              warnings.isEmpty() || !request.comment().isBlank()
                                  ? Optional.empty()
                                  : Optional.of(
                                      text(
                                          "app.approval-needs-comment",
                                          revision.fund(),
                                          warnings.size())));
      if (approvals
          .latest(revision)
          .filter(last -> last.approved() == request.approve())
          .isPresent()) {
        passedOver.add(text("app.already-decided", revision.fund(), revision.number()));
      } else if (refusal.isPresent()) {
        refusals.add(Finding.error(Code.BAD_SETTING, refusal.get()));
      } else {
        decided.add(revision);
        decisions.add(
            new Approval(
                request.date(),
                revision.fund(),
                revision.number(),
                request.approve(),
                operator.clock().instant(),
                operator.who(),
                request.comment().strip(),
                warnings));
      }
    }
    if (!refusals.isEmpty() && (decided.isEmpty() || !request.funds().isEmpty())) {
      throw new SetupException(refusals);
    }
    refusals.forEach(refusal -> passedOver.add(refusal.message()));
    new ApprovalLog(workspace.database()).add(request.date(), decisions);
    return new DecidePrices(decided, passedOver, false);
  }

  private static List<Revision> chosen(PriceReader prices, Request request, Approvals approvals) {
    SortedMap<String, Revision> latest = prices.latest(request.date());
    List<Revision> chosen =
        request.funds().isEmpty()
            ? latest.values().stream()
                .filter(
                    revision ->
                        approvals.status(revision).equals(Optional.of(Approvals.Status.PENDING)))
                .toList()
            : request.funds().stream()
                .sorted()
                .map(
                    key ->
                        latest.containsKey(key)
                            ? latest.get(key)
                            : StoredRevisions.of(prices, request.date(), key).get(0))
                .toList();
    for (Revision revision : chosen) {
      if ((request.revision() != null && request.revision() != revision.number())
          || (request.seenRun() != null && revision.lastRunId() > request.seenRun())) {
        throw new SetupException(
            text("app.revised-since-you-looked", revision.fund(), revision.number()));
      }
    }
    return chosen;
  }

  public Text summary(Request request) {
    String funds = Names.few(decided.stream().map(Revision::fund).toList());
    return decided.isEmpty()
        ? text("app.no-price-waiting", request.date())
        : request.approve()
            ? text("app.prices-approved", request.date(), funds)
            : text("app.prices-rejected", request.date(), funds);
  }
}
