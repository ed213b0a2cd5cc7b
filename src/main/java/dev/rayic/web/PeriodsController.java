package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.period.ReportPeriod;
import dev.rayic.app.period.WrittenPeriod;
import dev.rayic.core.Text;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Period;
import dev.rayic.report.Language;
import dev.rayic.report.html.PeriodPages;
import dev.rayic.report.html.Shown;
import dev.rayic.report.publish.PeriodStamp;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.settings.AppSettings;
import dev.rayic.web.DeskFrame.Link;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The reports of a month, a week or a range: asking for them, and opening what was written. */
@RestController
record PeriodsController(Desk desk) {

  private static final String FILES = "/period-files/";
  private static final int LISTED = 30;

  /** A report's page has its styles within it, and no script. */
  private static final String POLICY =
      "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src data:; form-action 'none'; frame-ancestors 'none'; base-uri 'none'";

  @Shown("desk/periods")
  @Help("desk#period-reports")
  record ListPage(PeriodForm.View form, List<Row> periods, @Nullable String older) {}

  record Row(Text span, String link, String writtenAt, Text funds, @Nullable Text caution) {}

  @Shown("desk/period")
  @Help("periods")
  record Page(
      Row written, String pages, String zip, @Nullable Text summary, List<Folder> folders) {}

  record Folder(Text folder, List<Link> files) {}

  @GetMapping("/history/periods")
  @Needs(Role.VIEWER)
  ResponseEntity<String> list(Visit visit, @RequestParam(defaultValue = "0") int skip)
      throws IOException {
    return list(
        visit,
        HttpStatus.OK,
        PeriodForm.blank(visit.today(), visit.language()).view(null),
        Math.max(0, skip));
  }

  private ResponseEntity<String> list(
      Visit visit, HttpStatus status, PeriodForm.View form, int skip) throws IOException {
    List<Period> all = WrittenPeriod.all(desk.environment.home());
    List<Row> rows =
        all.stream().skip(skip).limit(LISTED).map(period -> row(visit, period)).toList();
    String older =
        all.size() - skip > LISTED ? visit.link("/history/periods", "skip", skip + LISTED) : null;
    return visit.page(
        status,
        HistoryController.historyTab(),
        text("board.desk-periods"),
        new ListPage(form, rows, older));
  }

  private Row row(Visit visit, Period period) {
    WrittenPeriod written = desk.workspace.read(open -> WrittenPeriod.of(open, period));
    Optional<PeriodStamp> stamp = written.stamp();
    Text caution =
        stamp.isEmpty()
            ? text("board.desk-unstamped")
            : written.outdated() ? text("board.desk-outdated") : null;
    return new Row(
        span(period),
        visit.link("/history/period", "name", period.name()),
        stamp.map(each -> visit.language().time(each.at())).orElse(""),
        stamp
            .map(
                each ->
                    each.funds().isEmpty()
                        ? text("board.desk-all-funds")
                        : Text.verbatim(each.funds()))
            .orElse(Text.verbatim("")),
        caution);
  }

  private static Text span(Period period) {
    return text("{0} – {1}", period.from(), period.to());
  }

  @PostMapping("/history/periods")
  @Needs(Role.PREPARER)
  ResponseEntity<String> write(Visit visit, @RequestParam Map<String, String> typed)
      throws IOException {
    Function<String, String> field = name -> typed.getOrDefault(name, "");
    PeriodForm form =
        new PeriodForm(
            field.apply("kind"),
            field.apply("month"),
            field.apply("week"),
            field.apply("from"),
            field.apply("to"),
            field.apply("fund"));
    try {
      return begin(visit, form.request(AppSettings.load(desk.folders())));
    } catch (PeriodForm.Fault fault) {
      return list(visit, HttpStatus.UNPROCESSABLE_CONTENT, form.view(fault), 0);
    }
  }

  private ResponseEntity<String> begin(Visit visit, ReportPeriod.Request request) {
    Language language = visit.language();
    Text title = text("board.desk-writing", span(request.period()));
    return desk.begin(
        visit,
        request.funds().isEmpty()
            ? title
            : text("{0} · {1}", title, String.join(", ", new TreeSet<>(request.funds()))),
        (environment, data) -> {
          List<FundSummary> funds =
              desk.workspace
                  .read(
                      open ->
                          ReportPeriod.run(
                              open,
                              data,
                              request,
                              ReportStyle.shared(language, environment.progress())))
                  .funds();
          Text summary =
              text(
                  "board.desk-written",
                  funds.size(),
                  funds.stream().mapToInt(FundSummary::incomplete).sum());
          return (DeskTasks.OwnPage)
              (reader, task) -> Uncheck.get(() -> page(reader, request.period(), summary));
        });
  }

  @GetMapping("/history/period")
  @Needs(Role.VIEWER)
  ResponseEntity<String> show(Visit visit, @RequestParam String name) throws IOException {
    Period period = WrittenPeriod.named(name).orElseThrow(PeriodsController::notFound);
    return visit.page(
        HttpStatus.OK,
        HistoryController.historyTab(),
        text("board.desk-writing", span(period)),
        page(visit, period, null));
  }

  private Page page(Visit visit, Period period, @Nullable Text summary) throws IOException {
    if (!WrittenPeriod.all(desk.environment.home()).contains(period)) {
      throw notFound();
    }
    SortedMap<String, List<Link>> folders = new TreeMap<>();
    for (String path : WrittenPeriod.files(desk.environment.home(), period)) {
      int name = path.lastIndexOf('/') + 1;
      folders
          .computeIfAbsent(path.substring(0, name), any -> new ArrayList<>())
          .add(new Link(path.substring(name), FILES + period.name() + "/" + path));
    }
    return new Page(
        row(visit, period),
        FILES + period.name(),
        visit.link("/download/period", "name", period.name()),
        summary,
        folders.entrySet().stream()
            .map(
                each ->
                    new Folder(
                        PeriodPages.titleOf(each.getKey().replace("/", ""))
                            .orElse(text("board.desk-summaries")),
                        each.getValue()))
            .toList());
  }

  /** The file is in the path and not in the query, so that the links between the pages lead on. */
  @GetMapping(FILES + "**")
  @Needs(Role.VIEWER)
  ResponseEntity<InputStreamResource> file(HttpServletRequest request) throws IOException {
    String[] parts = request.getServletPath().split("/", 4);
    if (parts.length < 4) {
      throw notFound();
    }
    Period period = WrittenPeriod.named(parts[2]).orElseThrow(PeriodsController::notFound);
    Path file =
        WrittenPeriod.file(desk.environment.home(), period, parts[3])
            .orElseThrow(PeriodsController::notFound);
    InputStreamResource content = new InputStreamResource(Files.newInputStream(file));
    String type = parts[3].endsWith(".html") ? "html" : parts[3].endsWith(".css") ? "css" : null;
    return type == null
        ? Visit.attachment(period.name() + "-" + parts[3].replace('/', '-'), content)
        : ResponseEntity.ok()
            .contentType(new MediaType("text", type, UTF_8))
            .header("Content-Security-Policy", POLICY)
            .body(content);
  }

  private static ResponseStatusException notFound() {
    return new ResponseStatusException(HttpStatus.NOT_FOUND);
  }
}
