package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.pricing.RunPreview;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Text;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.report.table.FigureChanges;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.revision.Manifest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run that has stored nothing, because it changes published figures that must be seen first.
 *
 * @param shown the fingerprint that came with the request, if it answered an earlier preview
 */
record PreviewedRun(Desk desk, RunRequest request, @Nullable String shown, RunPreview preview)
    implements DeskTasks.OwnPage {
  @Shown("desk/run-preview")
  @Help("desk#changing-a-published-price")
  record Page(
      Tone tone,
      Text state,
      Unsettled unsettled,
      List<TableView> figures,
      List<Text> causes,
      RunController.Form form,
      List<FundPart> funds,
      List<TableView> findings) {}

  record FundPart(TableView lines, @Nullable Text more, List<TableView> findings) {
    static FundPart of(Visit visit, RunPreview.FundChange change) {
      Difference difference = change.difference();
      FundResult after = difference.after();
      Text title =
          after.isBlocked()
              ? text("web.why-blocked", after.fund())
              : text("web.new-warnings-of", after.fund());
      return new FundPart(
          visit.tables().of(ComparisonTables.of(difference, difference.lines().size())),
          change.linesLeftOut() == 0 || after.isBlocked()
              ? null
              : text("report.more-lines", change.linesLeftOut()),
          visit.tables().ofFindings(after.findings(), all -> FindingsTable.of(all).titled(title)));
    }
  }

  @Override
  public Record view(Visit visit, String task) {
    String fingerprint = preview.fingerprint();
    boolean overtaken = shown != null && !shown.equals(fingerprint);
    Text state =
        preview.funds().isEmpty()
            ? text("web.nothing-would-differ")
            : text("web.published-would-differ", preview.funds().size());
    return new Page(
        overtaken ? Tone.BAD : Tone.WARN,
        overtaken ? text("{0} {1}", text("correction.preview-overtaken"), state) : state,
        Unsettled.of(desk, visit),
        visit
            .tables()
            .unlessEmpty(
                FigureChanges.of(
                    preview.funds().stream().map(RunPreview.FundChange::difference).toList())),
        causes(),
        RunController.Form.of(request, fingerprint),
        preview.funds().stream().map(change -> FundPart.of(visit, change)).toList(),
        visit.findings(preview.otherFindings()));
  }

  private List<Text> causes() {
    return preview.inputs().isEmpty() && !preview.funds().isEmpty()
        ? List.of(text("web.no-input-changed"))
        : preview.inputs().stream().map(Manifest.Change::describe).toList();
  }
}
