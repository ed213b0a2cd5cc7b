package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionState;
import dev.rayic.revision.RunRecord;
import java.util.List;

/** A fund's prices and revisions, oldest first. */
public final class HistoryView {
  private HistoryView() {}

  public static void print(ConsolePrinter console, List<RevisionState> revisions) {
    console.table(
        0,
        "lrrrllll",
        List.of(
            text("report.date"),
            text("report.revision"),
            text("report.unit-price-tl"),
            text("report.total-value-tl"),
            text("report.stored-at"),
            text("report.by"),
            text("report.version"),
            text("report.reason")),
        revisions.stream().map(each -> row(console.language(), each.revision())).toList());
    for (RevisionState each : revisions) {
      Text which = text("report.with-revision", each.revision().date(), each.revision().number());
      for (Approval decision : each.decisions()) {
        console.say(text("{0}: {1}", which, Labels.decision(decision, console.language())));
        decision.warnings().stream()
            .filter(warning -> !decision.remarks().contains(warning))
            .forEach(warning -> console.say(2, warning));
      }
      each.status()
          .filter(
              status -> status != Approvals.Status.APPROVED && status != Approvals.Status.REJECTED)
          .ifPresent(status -> console.say(text("{0}: {1}", which, Labels.of(status))));
      each.whyWithdrawn().ifPresent(why -> console.say(2, why));
    }
  }

  private static List<String> row(Language language, Revision revision) {

    RunRecord run = revision.run();
    return List.of(
        language.date(run.date()),
        revision.number() == 0 ? "" : String.valueOf(revision.number()),
        revision.unitPrice().map(language::plain).orElse(language.say(Labels.status(false))),
        revision.totals().map(Totals::totalValue).map(language::number).orElse(""),
        language.time(run.at()),
        run.by(),
        run.programVersion(),
        run.reason());
  }
}
