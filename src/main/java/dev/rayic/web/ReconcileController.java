package dev.rayic.web;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.review.ReconcileDay;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.RowDating;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.html.TableViews;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.settings.AppSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Compares a day with a file that is uploaded on the History page. */
@RestController
record ReconcileController(Desk desk) {
  record Reconciled(
      Tone tone, Text summary, List<Text> remarks, List<TableViews.TableView> table) {}

  /** The file is compared and forgotten. */
  @PostMapping("/history/reconcile")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> reconcile(
      Visit visit,
      @RequestParam MultipartFile against,
      @RequestParam(required = false) @Nullable RowDating dated,
      @RequestParam(defaultValue = "") String fund)
      throws IOException {
    ReconcileDay.Against file =
        new ReconcileDay.Against(Visit.nameOf(against), Visit.contentOf(against), dated);
    Config config = AppSettings.read(desk.folders());
    BigDecimal tolerance = config.section(AppSettings.RUN).get(AppSettings.RECONCILE_TOLERANCE_BP);

    String named = fund.isBlank() ? null : fund.strip();
    Settings input = config.section(Config.INPUT);
    ReconcileDay day =
        desk.workspace.read(
            open -> ReconcileDay.run(open, visit.date(), named, file, input, tolerance));
    List<TableViews.TableView> table =
        visit.tables().unlessEmpty(ComparisonTables.of(day.found(), 500));
    Tone tone = day.isAllClear() ? Tone.GOOD : Tone.WARN;
    return new HistoryController(desk)
        .page(visit, "", new Reconciled(tone, day.summary(tolerance), day.remarks(), table));
  }
}
