package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.AppSettings;
import dev.rayic.app.CheckDay;
import dev.rayic.app.DayValuation;
import dev.rayic.app.FetchFiles;
import dev.rayic.app.FetchedFile;
import dev.rayic.app.Operator;
import dev.rayic.app.ReviewDay;
import dev.rayic.app.RunDays;
import dev.rayic.app.RunEnvironment;
import dev.rayic.app.WriteReports;
import dev.rayic.batch.RunRequest;
import dev.rayic.batch.RunResult;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.Sha256;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.publish.ReportFormat;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.revision.RunRecord;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Checks, runs and fetches a day in the background, and shows how far that has come. */
@RestController
class RunController {
  private static final int MOST_CHANGES = 15;

  private final Desk desk;

  RunController(Desk desk) {
    this.desk = desk;
  }

  @GetMapping("/run")
  ResponseEntity<String> form(
      Visit visit,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam(defaultValue = "") String reason) {
    Optional<DeskTasks.Task> active = desk.tasks.active();
    if (active.isPresent()) {
      return show(active.get());
    }
    LocalDate date = visit.date();
    // The last run's options are offered again, since a rerun takes only those that it is given.
    Optional<RunRecord> last =
        desk.workspace.use(
            open ->
                ReviewDay.days(open).contains(date)
                    ? Optional.of(ReviewDay.runs(open, List.of(date)).get(0))
                    : Optional.empty());
    return visit.page(
        "run",
        text("Run"),
        Map.of(
            "form",
            form(
                visit,
                new RunRequest(
                    date,
                    Set.of(fund),
                    last.filter(RunRecord::halfDay).isPresent(),
                    reason,
                    last.map(RunRecord::allowedMissing).orElse(Set.of()),
                    Set.of(),
                    RunRequest.Trigger.USER))));
  }

  private static Map<String, Object> form(Visit visit, RunRequest request) {
    return Map.of(
        "fund",
        String.join(",", new TreeSet<>(request.funds())),
        "halfDay",
        request.halfDay(),
        "reason",
        request.reason(),
        "accepted",
        request.accepted().stream().map(Code::name).toList(),
        "anyMissing",
        !request.allowedMissing().isEmpty(),
        "sources",
        Arrays.stream(Source.values())
            .map(
                source ->
                    Map.of(
                        "code",
                        source.name(),
                        "name",
                        visit.say(Labels.of(source)),
                        "checked",
                        request.allowedMissing().contains(source)))
            .toList());
  }

  @PostMapping("/run")
  ResponseEntity<String> start(
      Visit visit,
      @RequestParam String once,
      @RequestParam(defaultValue = "false") boolean check,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam(defaultValue = "false") boolean halfDay,
      @RequestParam(defaultValue = "") String reason,
      @RequestParam(defaultValue = "") Set<Source> missing,
      @RequestParam(defaultValue = "") Set<Code> accept) {
    RunRequest request =
        new RunRequest(
            visit.date(),
            Arrays.stream(fund.split(","))
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .map(Names::key)
                .collect(Collectors.toSet()),
            halfDay,
            reason.strip(),
            missing,
            accept,
            RunRequest.Trigger.USER);
    Language language = visit.language();
    return begin(
        visit,
        once,
        check ? text("Checking {0}", request.date()) : text("Running {0}", request.date()),
        (environment, data) -> {
          if (!data.isBusinessDay(request.date())) {
            return told(
                "warn",
                List.of(
                    text(
                        "{0} is not a business day, so it has no price. The price of {1} stands.",
                        request.date(), data.calendar().previous(request.date()))),
                List.of());
          }
          return desk.workspace.releasedFor(
              () ->
                  check
                      ? check(environment, data, request)
                      : run(environment, data, request.withItsReason(), language));
        });
  }

  private static DeskTasks.Result check(
      RunEnvironment environment, StaticData data, RunRequest request) {
    DayValuation valued = CheckDay.run(environment, data, request);
    List<Finding> attention =
        valued.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList();
    return told(
        valued.blocked() > 0 ? "bad" : attention.isEmpty() ? "good" : "warn",
        List.of(valued.summary(request.date())),
        attention);
  }

  private static DeskTasks.Result run(
      RunEnvironment environment, StaticData data, RunRequest request, Language language) {
    try (RunDays runs = new RunDays(environment, data, request)) {
      RunResult result =
          runs.run(
              request,
              new ReportStyle(EnumSet.allOf(ReportFormat.class), language, environment.progress()));
      if (result instanceof RunResult.NeedsReason refused) {
        return new DeskTasks.Result(
            "warn",
            List.of(
                text(
                    "Nothing was changed yet: the published figures of {0} fund(s) would differ. If that is right, give the reason below and run again.",
                    refused.funds())),
            List.of(),
            refused.firstDifferences(),
            request);
      }
      RunResult.Published published = (RunResult.Published) result;
      int blocked = published.blocked().size();
      return told(
          blocked > 0 ? "bad" : published.attention().isEmpty() ? "good" : "warn",
          List.of(text("{0} priced, {1} blocked.", published.funds().size() - blocked, blocked)),
          published.attention());
    }
  }

  @PostMapping("/files/fetch")
  ResponseEntity<String> fetch(
      Visit visit,
      @RequestParam String once,
      @RequestParam(defaultValue = "false") boolean replace) {
    LocalDate date = visit.date();
    return begin(
        visit,
        once,
        text("Fetching the files of {0}", date),
        (environment, data) -> {
          List<FetchedFile> files = new ArrayList<>();
          new FetchFiles(environment, data, replace).run(List.of(date), files::add);
          return told(
              files.stream().allMatch(FetchedFile::isOnFile) ? "good" : "warn",
              Stream.concat(
                      Stream.of(FetchedFile.summary(files)),
                      files.stream().map(FetchedFile::message))
                  .toList(),
              List.of());
        });
  }

  @PostMapping("/history/reports")
  ResponseEntity<String> writeReports(Visit visit, @RequestParam String once) {
    LocalDate date = visit.date();
    Language language = visit.language();
    return begin(
        visit,
        once,
        text("Writing the reports of {0}", date),
        (environment, data) ->
            told(
                "good",
                List.of(
                    text(
                        "Reports: {0}",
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

  private static DeskTasks.Result told(String style, List<Text> messages, List<Finding> findings) {
    return new DeskTasks.Result(style, messages, findings, List.of(), null);
  }

  private ResponseEntity<String> begin(
      Visit visit,
      String once,
      Text title,
      BiFunction<RunEnvironment, StaticData, DeskTasks.Result> work) {
    Operator operator = visit.operator();
    String id = Sha256.of((once + title).getBytes(UTF_8)).substring(0, 16);
    DeskTasks.Task task =
        desk.tasks.start(
            id,
            title,
            visit.date(),
            self -> {
              Folders folders = desk.folders();
              return work.apply(
                  new RunEnvironment(
                      folders,
                      desk.environment.home(),
                      operator,
                      desk.environment.variables(),
                      message -> self.step = message,
                      self),
                  AppSettings.load(folders));
            });
    if (!task.id.equals(id)) {
      visit.tell(
          "warn",
          text(
              "This other work was under way, so yours was not started. Ask again when it has ended."));
    }
    return show(task);
  }

  private static ResponseEntity<String> show(DeskTasks.Task task) {
    return Visit.redirect(Visit.linkTo("/task", task.date, "id", task.id));
  }

  @GetMapping("/task")
  ResponseEntity<String> task(Visit visit, @RequestParam String id) {
    DeskTasks.Task task = desk.tasks.find(id).orElse(null);
    if (task == null) {
      return Visit.redirect(visit.link("/"));
    }
    DeskTasks.Result result = task.result;
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "refresh",
                result == null,
                "step",
                visit.say(task.step),
                "done",
                task.done.get(),
                "total",
                task.total,
                "counted",
                task.total > 0));
    model.put(
        "result",
        result == null
            ? List.of()
            : List.of(
                Map.of(
                    "style",
                    result.style(),
                    "summary",
                    visit.say(result.messages().get(0)),
                    "messages",
                    result.messages().stream().skip(1).map(visit::say).toList(),
                    "findings",
                    visit.findings(result.findings()),
                    "differences",
                    result.differences().stream()
                        .map(
                            difference ->
                                visit.tables().of(ComparisonTables.of(difference, MOST_CHANGES)))
                        .toList(),
                    "form",
                    result.needingReason() == null
                        ? List.of()
                        : form(visit, result.needingReason()))));
    return visit.page("task", task.title, model);
  }
}
