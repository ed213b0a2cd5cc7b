package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.correction.CorrectDays;
import dev.rayic.app.correction.CorrectionResult;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.html.MemoPage;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.table.CorrectionTables;
import dev.rayic.report.table.ReportTable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Previews a correction in the background, and then stores just what the preview has shown. */
@RestController
record CorrectController(Desk desk) {
  /**
   * @param own whether the visitor made the preview, and so may store it
   */
  @Shown("desk/correction-preview")
  @Help("corrections#at-the-desk")
  record PreviewPage(
      Tone tone,
      Text state,
      List<Text> notes,
      List<TableView> blocking,
      MemoPage.Effect effect,
      List<TableView> orders,
      @Nullable String moreRows,
      boolean own,
      String task,
      String reason) {}

  @Shown("desk/correction-stored")
  @Help("corrections#the-reports")
  record StoredPage(
      Tone tone, Text state, List<Text> notes, String link, List<TableView> blocking) {}

  /** The task keeps the request, so the orders need not be uploaded twice. */
  private record Previewed(String by, CorrectDays.Request request, CorrectionResult.Preview preview)
      implements DeskTasks.OwnPage {
    boolean isOf(Visit visit) {
      return by.equals(visit.operator().who());
    }

    @Override
    public Record view(Visit visit, String task) {
      boolean overtaken = request.shown() != null;
      LongList list = visit.longList(CorrectionsController.MOST_ROWS);
      ReportTable orders = CorrectionTables.orders(preview.assessment(), list.most());
      int rows = Math.max(orders.entries().size(), preview.assessment().changes().size());
      return new PreviewPage(
          overtaken ? Tone.BAD : Tone.WARN,
          overtaken ? text("correction.preview-overtaken") : text("correction.preview-only"),
          preview.notes(),
          visit.findings(preview.blocking()),
          MemoPage.Effect.of(preview.assessment(), visit.language(), list.most()),
          visit.tables().unlessEmpty(orders),
          rows < list.most() ? null : list.more(),
          isOf(visit),
          task,
          request.reason());
    }
  }

  private record Stored(CorrectionResult.Published published) implements DeskTasks.OwnPage {
    @Override
    public Record view(Visit visit, String task) {
      int number = published.record().number();
      return new StoredPage(
          published.blocking().isEmpty() ? Tone.GOOD : Tone.BAD,
          published.signOff().pending() > 0
              ? text("correction.stored-pending", number)
              : text("correction.stored-at-desk", number),
          published.notes(),
          visit.link("/correction", "number", number),
          visit.findings(published.blocking()));
    }
  }

  @PostMapping("/corrections/preview")
  @Needs(Role.PREPARER)
  ResponseEntity<String> preview(
      Visit visit,
      @RequestParam String from,
      @RequestParam(defaultValue = "") String to,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam Optional<MultipartFile> orders)
      throws IOException {
    // A browser sends a file with no name when none was chosen.
    MultipartFile file = orders.filter(sent -> !Visit.nameOf(sent).isEmpty()).orElse(null);
    CorrectDays.Request request =
        new CorrectDays.Request(
            Visit.dateOf(from),
            to.isBlank() ? null : Visit.dateOf(to),
            Visit.fundsOf(fund),
            file == null
                ? null
                : new CorrectDays.OrdersFile(Visit.nameOf(file), Visit.contentOf(file)),
            "",
            null);
    return begin(visit, text("correction.previewing", request.from()), request);
  }

  @PostMapping("/corrections/store")
  @Needs(Role.PREPARER)
  ResponseEntity<String> store(
      Visit visit, @RequestParam String preview, @RequestParam String reason) {
    DeskTasks.Task task = desk.tasks.find(preview).orElse(null);
    // Whoever brought the orders is on record as the one who corrected, and so cannot approve.
    if (task == null || !(task.result instanceof Previewed shown) || !shown.isOf(visit)) {
      visit.tell(Tone.WARN, text("correction.preview-again"));
      return Visit.redirect(visit.link("/corrections"));
    }
    if (reason.isBlank()) {
      visit.tell(Tone.BAD, text("correction.give-cause"));
      return Visit.redirect(task.link());
    }
    CorrectDays.Request request = shown.request().confirming(shown.preview(), reason.strip());
    return begin(visit, text("correction.correcting", request.from()), request);
  }

  private ResponseEntity<String> begin(Visit visit, Text title, CorrectDays.Request request) {
    Language language = visit.language();
    return desk.begin(
        visit,
        title,
        (environment, data) -> {
          ReportStyle style = ReportStyle.shared(language, environment.progress());
          CorrectionResult result =
              desk.workspace.releasedFor(() -> CorrectDays.run(environment, data, request, style));
          if (result instanceof CorrectionResult.Preview preview) {
            return new Previewed(environment.operator().who(), request, preview);
          }
          if (result instanceof CorrectionResult.Unchanged unchanged) {
            return DeskTasks.Result.of(
                unchanged.allClear() ? Tone.GOOD : Tone.WARN, result.notes());
          }
          return new Stored((CorrectionResult.Published) result);
        });
  }
}
