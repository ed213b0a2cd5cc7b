package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A fund's prices and revisions, oldest first. */
public final class HistoryView {
  private HistoryView() {}

  public static void print(
      ConsolePrinter console, List<Revision> revisions, Function<Revision, Approvals> approvals) {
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
        revisions.stream().map(revision -> row(console.language(), revision)).toList());
    for (Revision revision : revisions) {
      Text which = text("report.with-revision", revision.date(), revision.number());
      if (approvals
          .apply(revision)
          .status(revision)
          .equals(Optional.of(Approvals.Status.PENDING))) {
        console.say(text("{0}: {1}", which, Labels.of(Approvals.Status.PENDING)));
      }
      for (Approval decision : approvals.apply(revision).of(revision)) {
        console.say(text("{0}: {1}", which, Labels.decision(decision, console.language())));
        decision.warnings().forEach(warning -> console.say(2, warning));
      }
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
