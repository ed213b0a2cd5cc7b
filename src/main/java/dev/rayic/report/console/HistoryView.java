package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.util.List;

/** A fund's prices and revisions, oldest first. */
public final class HistoryView {
  private HistoryView() {}

  public static void print(ConsolePrinter console, List<Revision> revisions) {
    console.table(
        0,
        "lrrrllll",
        List.of(
            text("Date"),
            text("Revision"),
            text("Unit price (TL)"),
            text("Total value (TL)"),
            text("Stored at"),
            text("By"),
            text("Version"),
            text("Reason")),
        revisions.stream().map(revision -> row(console.language(), revision)).toList());
  }

  private static List<String> row(Language language, Revision revision) {
    Totals totals = revision.totals();
    RunRecord run = revision.run();
    return List.of(
        language.date(run.date()),
        revision.number() == 0 ? "" : String.valueOf(revision.number()),
        totals == null ? language.say(Labels.status(false)) : language.plain(totals.unitPrice()),
        totals == null ? "" : language.number(totals.totalValue()),
        language.time(run.at()),
        run.by(),
        run.programVersion(),
        run.reason());
  }
}
