package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.ChangedLine;
import dev.rayic.app.inputs.SetupChange;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.report.html.Shown;
import dev.rayic.workspace.Failure;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/**
 * Takes a form that changes the set-up through its preview and its confirmation. The preview posts
 * the same fields to the same route again, with the fingerprint of what it showed.
 *
 * @param route where the form is posted
 * @param typed all of the request's fields
 */
record SetupForm(Desk desk, Visit visit, String route, Map<String, String> typed) {
  private static final String SHOWN = "shown";
  private static final String BACK = "back";
  private static final Set<String> NOT_TYPED = Set.of("_csrf", "date", "once", "lang", SHOWN, BACK);

  /** A change, and what it comes to in the form's own words. */
  record Proposal(Text title, List<Difference> differences, SetupChange change) {}

  record Difference(Text what, String before, String after) {}

  record Field(String name, String value) {}

  @Shown("desk/setup-preview")
  @Help("setup#what-every-change-does")
  record Preview(
      boolean overtaken,
      boolean nothing,
      List<Difference> differences,
      List<Text> warnings,
      String path,
      List<ChangedLine> lines,
      String action,
      List<Field> fields,
      String fingerprint) {}

  private static final class Overtaken extends RuntimeException {}

  /**
   * @param draft reads the fields and drafts the change, or throws a refusal
   * @param next the page that follows once the change is written
   * @param form shows the form again with what was typed, and these faults; there are none if the
   *     person only went back from the preview
   */
  ResponseEntity<String> submit(
      Function<Folders, Proposal> draft,
      String next,
      Function<List<Finding>, ResponseEntity<String>> form) {
    if (typed.containsKey(BACK)) {
      return form.apply(List.of());
    }
    String shown = typed.get(SHOWN);
    try {
      return shown != null && written(draft, shown)
          ? Visit.redirect(next)
          : preview(draft.apply(desk.folders()), shown != null);
    } catch (Refusal | SetupException refused) {
      return form.apply(Failure.of(refused, desk.environment.home()).findings());
    }
  }

  /** False if the change is no longer the one that was shown. */
  private boolean written(Function<Folders, Proposal> draft, String shown) {
    try {
      RowForm.once(
          desk,
          visit,
          shown,
          text("web.setup-saved"),
          rows -> {
            SetupChange change = draft.apply(rows.inputs().folders()).change();
            if (!change.fingerprint().equals(shown)) {
              throw new Overtaken();
            }
            change.write(rows.inputs());
          });
      return true;
    } catch (Overtaken e) {
      return false;
    }
  }

  private ResponseEntity<String> preview(Proposal proposal, boolean overtaken) {
    SetupChange change = proposal.change();
    return visit.page(
        overtaken ? HttpStatus.CONFLICT : HttpStatus.OK,
        SetupController.setupTab(),
        proposal.title(),
        new Preview(
            overtaken,
            change.changesNothing(),
            proposal.differences(),
            change.warnings().stream().map(Finding::message).toList(),
            change.path(),
            change.lines(),
            route,
            typed.entrySet().stream()
                .filter(field -> !NOT_TYPED.contains(field.getKey()))
                .map(field -> new Field(field.getKey(), field.getValue()))
                .toList(),
            change.fingerprint()));
  }
}
