package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.pricing.CheckDay;
import dev.rayic.app.pricing.DayValuation;
import dev.rayic.app.pricing.RunDays;
import dev.rayic.app.pricing.RunPreview;
import dev.rayic.app.pricing.RunResult;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
import dev.rayic.report.html.Shown;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.revision.RunRecord;
import dev.rayic.web.DeskTasks.Result;
import dev.rayic.workspace.RunEnvironment;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Checks or runs a day in the background. */
@RestController
record RunController(Desk desk) {

  @Shown("desk/run")
  @Help("desk#running-the-day")
  record Page(Unsettled unsettled, Form form) {}

  /** The form for a run, filled in. Under a preview, {@code shown} is its fingerprint. */
  record Form(
      String fund,
      boolean halfDay,
      String reason,
      List<String> accepted,
      boolean anyMissing,
      List<Box> sources,
      @Nullable String shown) {
    static Form of(RunRequest request, @Nullable String shown) {
      Set<Source> missing = request.allowedMissing();
      return new Form(
          String.join(",", new TreeSet<>(request.funds())),
          request.halfDay(),
          request.reason(),
          request.accepted().stream().map(Code::name).toList(),
          !missing.isEmpty(),
          Arrays.stream(Source.values())
              .map(source -> new Box(source.name(), Labels.of(source), missing.contains(source)))
              .toList(),
          shown);
    }
  }

  record Box(String code, Text name, boolean checked) {}

  @Bean
  static Tab runTab() {
    return new Tab(30, "/run", text("web.run"));
  }

  @GetMapping("/run")
  @Needs(Role.VIEWER)
  ResponseEntity<String> form(
      Visit visit,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam(defaultValue = "") String reason) {
    Optional<DeskTasks.Task> active = desk.tasks.active(DeskTasks.Lane.PRICES);
    if (active.isPresent()) {
      return Visit.redirect(active.get().link());
    }
    LocalDate date = visit.date();
    // The last run's options are offered again, since a rerun takes only those that it is given.
    Optional<RunRecord> last =
        desk.workspace.read(
            open ->
                ReviewDay.days(open).contains(date)
                    ? Optional.of(ReviewDay.runs(open, List.of(date)).get(0))
                    : Optional.empty());
    RunRequest offered =
        new RunRequest(
            date,
            Set.of(fund),
            last.filter(RunRecord::halfDay).isPresent(),
            reason,
            last.map(RunRecord::allowedMissing).orElse(Set.of()),
            Set.of(),
            RunRequest.Trigger.USER);
    return visit.page(runTab(), new Page(Unsettled.of(desk, visit), Form.of(offered, null)));
  }

  @PostMapping("/run")
  @Needs(Role.PREPARER)
  ResponseEntity<String> start(
      Visit visit,
      @RequestParam(defaultValue = "false") boolean check,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam(defaultValue = "false") boolean halfDay,
      @RequestParam(defaultValue = "") String reason,
      @RequestParam(defaultValue = "") Set<Source> missing,
      @RequestParam(defaultValue = "") Set<Code> accept,
      @RequestParam @Nullable String shown) {
    RunRequest request =
        new RunRequest(
            visit.date(),
            Visit.fundsOf(fund),
            halfDay,
            reason.strip(),
            missing,
            accept,
            RunRequest.Trigger.USER);

    LocalDate date = request.date();
    return desk.begin(
        visit,
        check ? text("web.checking", date) : text("web.running", date),
        (environment, data) -> {
          if (!data.isBusinessDay(date)) {
            Text why = text("common.not-a-business-day", date, data.calendar().previous(date));
            return Result.of(Tone.WARN, List.of(why));
          }
          return desk.workspace.releasedFor(
              () ->
                  check
                      ? check(environment, data, request)
                      : run(environment, data, request.withItsReason(), shown));
        });
  }

  private static Result check(RunEnvironment environment, StaticData data, RunRequest request) {
    DayValuation valued = CheckDay.run(environment, data, request);
    List<Finding> attention =
        valued.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList();
    return Result.ofFunds(valued.summary(request.date()), List.of(), valued.blocked(), attention);
  }

  private DeskTasks.Ending run(
      RunEnvironment environment, StaticData data, RunRequest request, @Nullable String shown) {
    try (RunDays runs = new RunDays(environment, data, request)) {
      List<RunResult.Published> published = new ArrayList<>();
      Optional<RunPreview> unseen =
          runs.runAsShown(
              request,
              shown,
              ReportStyle.shared(desk.language, environment.progress()),
              published::add);
      return unseen.isPresent()
          ? new PreviewedRun(desk, request, shown, unseen.get())
          : result(published.get(0));
    }
  }

  private static Result result(RunResult.Published published) {
    int blocked = published.blocked().size();
    Text summary = text("report.priced-and-blocked", published.funds().size() - blocked, blocked);
    return Result.ofFunds(summary, published.notes(), blocked, published.attention());
  }
}
