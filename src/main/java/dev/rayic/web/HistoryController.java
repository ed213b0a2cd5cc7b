package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.review.ListHistory;
import dev.rayic.app.review.ReconcileDay;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.app.review.WriteReports;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.Config;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.csv.PriceFiles;
import dev.rayic.report.html.Charts;
import dev.rayic.report.publish.ReportFormat;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Past days, a fund's prices, reconciliation and the reports' files. */
@RestController
class HistoryController {
  private static final int DAYS_SHOWN = 20;
  private static final Pattern REPORT = Pattern.compile("[a-z-]+\\.(csv|xlsx)");

  private final Desk desk;

  HistoryController(Desk desk) {
    this.desk = desk;
  }

  @GetMapping("/history")
  ResponseEntity<String> history(Visit visit, @RequestParam(defaultValue = "") String fund)
      throws IOException {
    return visit.page("history", text("web.history"), model(visit, fund.strip()));
  }

  private Map<String, Object> model(Visit visit, String fund) throws IOException {
    LocalDate date = visit.date();
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "fund",
                fund,
                "prices",
                List.of(),
                "reconciled",
                List.of(),
                "downloads",
                reports(date).stream()
                    .map(
                        name -> Map.of("name", name, "link", visit.link("/download", "name", name)))
                    .toList()));
    NavigableSet<LocalDate> days = desk.workspace.use(ReviewDay::days);
    // The list starts a few days after the chosen one, so that it can be walked in both directions.
    LocalDate newest =
        days.tailSet(date, false).stream().limit(5).reduce(date, (earlier, later) -> later);
    List<RunRecord> runs =
        desk.workspace.use(
            open ->
                ReviewDay.runs(
                    open,
                    days.headSet(newest, true).descendingSet().stream()
                        .limit(DAYS_SHOWN)
                        .toList()));
    model.put("isRun", days.contains(date));
    model.put(
        "days",
        visit
            .tables()
            .of(
                new ReportTable(
                        text("report.days"),
                        List.of(
                            ReportTable.Shape.DATE.named(text("report.date")),
                            ReportTable.Shape.CODE.named(text("report.stored-at")),
                            ReportTable.Shape.CODE.named(text("report.by")),
                            ReportTable.Shape.WORDS.named(text("report.reason"))),
                        runs.stream()
                            .map(
                                run ->
                                    ReportTable.Entry.of(
                                        run.date().equals(date)
                                            ? ReportTable.Role.SUBTOTAL
                                            : ReportTable.Role.PLAIN,
                                        run.date(),
                                        visit.language().time(run.at()),
                                        run.by(),
                                        run.reason()))
                            .toList())
                    .titled(text("web.past-days")),
                entry ->
                    Visit.linkTo(
                        "/history",
                        (LocalDate) requireNonNull(entry.cells().get(0)),
                        "fund",
                        fund)));
    if (!fund.isEmpty()) {
      try {
        model.put(
            "prices",
            List.of(
                prices(
                    visit,
                    desk.workspace.use(
                        open -> ListHistory.run(open, fund, date.minusYears(1), date)))));
      } catch (SetupException none) {
        visit.tell("warn", text("web.no-stored-price", fund, date));
      }
    }
    return model;
  }

  private static Map<String, Object> prices(Visit visit, ListHistory history) {
    List<Revision> latestFirst = new ArrayList<>(history.revisions());
    Collections.reverse(latestFirst);
    String fund = latestFirst.get(0).fund();
    return Map.of(
        "chart",
        Stream.ofNullable(Charts.history(history.unitPrices(), visit.language())).toList(),
        "table",
        visit
            .tables()
            .of(
                new ReportTable(
                    text("{0} · {1}", fund, latestFirst.get(0).name()),
                    List.of(
                        ReportTable.Shape.DATE.named(text("report.date")),
                        ReportTable.Shape.WHOLE.named(text("report.revision")),
                        ReportTable.Shape.PRICE.named(text("report.unit-price-tl")),
                        ReportTable.Shape.MONEY.named(text("report.total-value-tl")),
                        ReportTable.Shape.CODE.named(text("report.status")),
                        ReportTable.Shape.WORDS.named(text("report.reason"))),
                    latestFirst.stream()
                        .map(
                            each ->
                                ReportTable.Entry.of(
                                    each.isBlocked()
                                        ? ReportTable.Role.ALERT
                                        : ReportTable.Role.PLAIN,
                                    each.date(),
                                    each.number(),
                                    each.unitPrice().orElse(null),
                                    each.totals().map(Totals::totalValue).orElse(null),
                                    history
                                        .of(each)
                                        .status(each)
                                        .map(Labels::of)
                                        .orElse(Labels.status(!each.isBlocked())),
                                    each.run().reason()))
                        .toList()),
                entry ->
                    Visit.linkTo(
                        "/fund",
                        (LocalDate) requireNonNull(entry.cells().get(0)),
                        "fund",
                        fund,
                        "revision",
                        requireNonNull(entry.cells().get(1)))));
  }

  private List<String> reports(LocalDate date) throws IOException {
    Path folder = desk.environment.home().reports(date);
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(REPORT.asMatchPredicate())
          .sorted(
              Comparator.comparing((String name) -> !name.equals(PriceFiles.RELEASED))
                  .thenComparing(name -> name.endsWith(".csv"))
                  .thenComparing(name -> name))
          .toList();
    }
  }

  @GetMapping("/download")
  ResponseEntity<InputStreamResource> download(Visit visit, @RequestParam String name)
      throws IOException {
    if (!reports(visit.date()).contains(name)) {
      throw new SetupException(text("web.no-such-report", visit.date()));
    }
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_OCTET_STREAM)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(visit.date() + "-" + name).build().toString())
        .body(
            new InputStreamResource(
                Files.newInputStream(desk.environment.home().reports(visit.date()).resolve(name))));
  }

  /** The file is compared and forgotten. */
  @PostMapping("/history/reconcile")
  ResponseEntity<String> reconcile(
      Visit visit,
      @RequestParam MultipartFile against,
      @RequestParam(defaultValue = "") String fund)
      throws IOException {
    if (against.getSize() > InputLimits.bytes(InputLimits.FILE_MB)) {
      throw new SetupException(text("common.file-too-large", InputLimits.FILE_MB));
    }
    byte[] content = against.getBytes();
    Config config = AppSettings.read(desk.folders());
    BigDecimal tolerance = config.section(AppSettings.RUN).get(AppSettings.RECONCILE_TOLERANCE_BP);
    ReconcileDay compared =
        desk.workspace.use(
            open ->
                ReconcileDay.run(
                    open,
                    visit.date(),
                    fund.isBlank() ? null : fund.strip(),
                    Inputs.nameOf(String.valueOf(against.getOriginalFilename())),
                    content,
                    config.section(Config.INPUT),
                    tolerance));
    Map<String, Object> model = model(visit, "");
    model.put(
        "reconciled",
        List.of(
            Map.of(
                "style",
                compared.agrees() ? "good" : "warn",
                "summary",
                visit.say(compared.summary(tolerance)),
                "table",
                visit.tables().unlessEmpty(ComparisonTables.of(compared.found(), 500)),
                "remarks",
                compared.remarks().stream().map(visit::say).toList())));
    return visit.page("history", text("web.history"), model);
  }

  @PostMapping("/history/reports")
  ResponseEntity<String> writeReports(Visit visit, @RequestParam String once) {
    LocalDate date = visit.date();
    Language language = visit.language();
    return desk.begin(
        visit,
        once,
        text("web.writing-reports", date),
        (environment, data) ->
            DeskTasks.Result.of(
                "good",
                List.of(
                    text(
                        "common.reports-folder",
                        desk.workspace.<Path>use(
                            open ->
                                WriteReports.run(
                                    open,
                                    date,
                                    null,
                                    null,
                                    new ReportStyle(
                                        EnumSet.allOf(ReportFormat.class),
                                        language,
                                        environment.progress()))))),
                List.of()));
  }
}
