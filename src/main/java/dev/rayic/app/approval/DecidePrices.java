package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.Approval;
import dev.rayic.store.ApprovalLog;
import dev.rayic.workspace.CorrectionFiles;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Approves or rejects a day's latest revisions. Nobody approves a price that they had a hand in.
 *
 * @param passedOver why funds that were not named were left as they are
 * @param released whether released.csv has changed
 */
public record DecidePrices(List<Approval> decided, List<Text> passedOver, boolean released) {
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
    if (!request.approve() && (request.comment().isBlank() || request.funds().isEmpty())) {
      throw new SetupException(text("app.rejection-needs-reason"));
    }
    return workspace.holding(
        request.date(),
        () -> {
          DayDecisions.Outcome day =
              new DayDecisions(workspace, operator, request, request.date()).decide();
          if (!day.refusals().isEmpty()
              && (day.decisions().isEmpty() || !request.funds().isEmpty())) {
            throw new SetupException(
                day.refusals().stream().map(why -> Finding.error(Code.BAD_SETTING, why)).toList());
          }
          new ApprovalLog(workspace.database()).add(request.date(), day.decisions());
          // Also when nothing was decided, so that repeating a command that was killed writes them.
          Reports.writeApprovals(workspace.home(), workspace.prices(), request.date());
          new CorrectionFiles(workspace).afterDecisions(request.date(), request.date());
          return new DecidePrices(
              day.decisions(),
              Stream.of(day.passedOver(), day.refusals(), day.change().reasons())
                  .flatMap(List::stream)
                  .toList(),
              day.change().changesFile());
        });
  }

  public Text summary(Request request) {
    String funds = Names.few(decided.stream().map(Approval::fund).toList());
    return decided.isEmpty()
        ? text("app.no-price-waiting", request.date())
        : request.approve()
            ? text("app.prices-approved", request.date(), funds)
            : text("app.prices-rejected", request.date(), funds);
  }
}
