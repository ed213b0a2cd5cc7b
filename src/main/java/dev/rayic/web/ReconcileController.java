package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.review.ReconcileDay;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.RowDating;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.html.TableViews;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.xlsx.TableWorkbook;
import dev.rayic.settings.AppSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Compares a day with a file that is uploaded on the History page. */
@RestController
record ReconcileController(Desk desk) {
  private static final int MOST_SHOWN = 500;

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
    Config config = AppSettings.read(desk.folders());
    ReconcileDay day = compare(visit, config, against, dated, fund);
    int all = day.found().differences().size();
    List<TableViews.TableView> table =
        visit.tables().unlessEmpty(ComparisonTables.of(day.found(), MOST_SHOWN)).stream()
            .map(
                first ->
                    all <= MOST_SHOWN
                        ? first
                        : first.withMore(text("web.first-differences", MOST_SHOWN, all), null))
            .toList();
    Tone tone = day.isAllClear() ? Tone.GOOD : Tone.WARN;
    return new HistoryController(desk)
        .page(
            visit, "", new Reconciled(tone, day.summary(tolerance(config)), day.remarks(), table));
  }

  /** Every difference as a workbook, with what was not compared on a sheet of its own. */
  @PostMapping("/history/differences")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<byte[]> differences(
      Visit visit,
      @RequestParam MultipartFile against,
      @RequestParam(required = false) @Nullable RowDating dated,
      @RequestParam(defaultValue = "") String fund)
      throws IOException {
    Config config = AppSettings.read(desk.folders());
    ReconcileDay day = compare(visit, config, against, dated, fund);
    ReportTable remarks =
        new ReportTable(
            text("web.reconciliation"),
            List.of(ReportTable.Shape.WORDS.named(text("report.note"))),
            Stream.concat(Stream.of(day.summary(tolerance(config))), day.remarks().stream())
                .map(remark -> ReportTable.Entry.of(ReportTable.Role.PLAIN, remark))
                .toList());
    return Visit.written(
        visit.date() + "-differences.xlsx",
        out -> {
          try (TableWorkbook book =
              new TableWorkbook(
                  out,
                  Files.createDirectories(desk.environment.home().scratch()),
                  text("{0} · {1}", visit.date(), Visit.nameOf(against)),
                  visit.language())) {
            book.add(null, remarks);
            book.add(null, ComparisonTables.of(day.found(), Integer.MAX_VALUE));
            book.finish();
          }
        });
  }

  private ReconcileDay compare(
      Visit visit, Config config, MultipartFile against, @Nullable RowDating dated, String fund)
      throws IOException {
    ReconcileDay.Against file =
        new ReconcileDay.Against(Visit.nameOf(against), Visit.contentOf(against), dated);
    String named = fund.isBlank() ? null : fund.strip();
    return desk.workspace.read(
        open ->
            ReconcileDay.run(
                open, visit.date(), named, file, config.section(Config.INPUT), tolerance(config)));
  }

  private static BigDecimal tolerance(Config config) {
    return config.section(AppSettings.RUN).get(AppSettings.RECONCILE_TOLERANCE_BP);
  }
}
