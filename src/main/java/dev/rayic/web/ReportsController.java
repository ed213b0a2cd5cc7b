package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.period.ReportPeriod;
import dev.rayic.app.period.WrittenPeriod;
import dev.rayic.app.review.WriteReports;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.period.Period;
import dev.rayic.report.csv.PriceFiles;
import dev.rayic.report.publish.PeriodStamp;
import dev.rayic.report.publish.ReportFolder;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.settings.AppSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** A day's reports: their files to download, and writing them again. */
@RestController
record ReportsController(Desk desk) {
  private static final Pattern REPORT = Pattern.compile("[a-z-]+\\.(csv|xlsx)");

  List<DeskFrame.Link> downloads(Visit visit) throws IOException {
    return reports(visit.date()).stream()
        .map(name -> new DeskFrame.Link(name, visit.link("/download", "name", name)))
        .toList();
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
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<InputStreamResource> download(Visit visit, @RequestParam String name)
      throws IOException {
    desk.finishKilled();
    if (!reports(visit.date()).contains(name)) {
      throw new SetupException(text("web.no-such-report", visit.date()));
    }
    Path folder = desk.environment.home().reports(visit.date());
    if (new ReportFolder(folder).outOfDate().contains(name)) {
      ReportFolder.requireCurrent(Stream.of(folder));
    }
    return Visit.attachment(
        visit.date() + "-" + name,
        new InputStreamResource(Files.newInputStream(folder.resolve(name))));
  }

  @PostMapping("/history/reports")
  @Needs(Accounts.Role.PREPARER)
  ResponseEntity<String> writeReports(Visit visit) {
    LocalDate date = visit.date();
    return desk.begin(
        visit,
        text("web.writing-reports", date),
        (environment, data) -> {
          ReportStyle style = ReportStyle.shared(desk.language, environment.progress());
          Path folder =
              desk.workspace.change(open -> WriteReports.run(open, date, null, null, style));
          return DeskTasks.Result.of(Tone.GOOD, List.of(text("common.reports-folder", folder)));
        });
  }

  @GetMapping("/download/pages")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<InputStreamResource> pages(Visit visit) {
    desk.finishKilled();
    return zip(
        visit,
        visit.date().toString(),
        desk.workspace.read(open -> WriteReports.zip(open, visit.date(), visit.language())));
  }

  /** Of the funds that the period was last written for. */
  @GetMapping("/download/period")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<InputStreamResource> period(Visit visit, @RequestParam String name)
      throws IOException {
    Period period =
        WrittenPeriod.named(name)
            .filter(WrittenPeriod.all(desk.environment.home())::contains)
            .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    StaticData data = AppSettings.load(desk.folders());
    return zip(
        visit,
        name,
        desk.workspace.read(
            open -> {
              Set<String> funds =
                  Visit.fundsOf(
                      WrittenPeriod.of(open, period).stamp().map(PeriodStamp::funds).orElse(""));
              return ReportPeriod.zip(
                  open, data, new ReportPeriod.Request(period, funds), visit.language());
            }));
  }

  private static ResponseEntity<InputStreamResource> zip(
      Visit visit, String name, InputStream content) {
    return Visit.attachment(
        name + "-" + Names.label(visit.language()) + ".zip", new InputStreamResource(content));
  }
}
