package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.report.Labels;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.revision.RunRecord;
import dev.rayic.web.DeskFrame.Link;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The day at a glance: its sources, its books and every fund's state. */
@RestController
record TonightController(Desk desk) {

  @Shown("desk/tonight")
  @Help("desk#an-evening")
  record Page(
      boolean holiday,
      boolean halfDay,
      boolean lacksJournal,
      @Nullable FirstSteps firstSteps,
      Text record,
      @Nullable Link latestBooks,
      boolean released,
      @Nullable Clean clean,
      List<SourceChip> sources,
      FundList.View list,
      List<TableView> findings) {}

  /** The prices that one click approves, and what the page showed. */
  record Clean(long count, String seen) {}

  @Bean
  static Tab tonightTab() {
    return new Tab(10, "/", text("web.tonight"));
  }

  @GetMapping("/")
  @Needs(Role.VIEWER)
  ResponseEntity<String> tonight(
      Visit visit,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "") String show,
      @RequestParam(defaultValue = "0") int page) {
    LocalDate date = visit.date();
    InspectInputs.DayFiles files = desk.files(date);
    Optional<ReviewDay.Overview> day =
        desk.workspace.read(open -> desk.review.overview(open, desk.folders(), date));
    FirstSteps firstSteps = day.isPresent() ? null : FirstSteps.of(desk, visit, files);
    if (firstSteps != null && firstSteps.alone()) {
      return visit.page(tonightTab(), firstSteps);
    }
    boolean needsApproval = day.filter(ReviewDay.Overview::needsApproval).isPresent();
    FundList list =
        new FundList(files, day.map(ReviewDay.Overview::funds).orElse(List.of()), needsApproval);
    long clean = list.clean();
    return visit.page(
        tonightTab(),
        new Page(
            !files.businessDay(),
            files.halfDay(),
            files.businessDay() && !files.carried().isEmpty() && !files.hasJournal(),
            firstSteps,
            day.map(stored -> lastRun(visit, stored.run())).orElse(text("web.day-not-run")),
            day.isPresent() || !files.books().isEmpty() ? null : latestBooks(visit),
            needsApproval,
            clean == 0 ? null : new Clean(clean, day.orElseThrow().seen().field()),
            SourceChip.of(files),
            list.view(visit, q, show, page),
            visit.findings(day.map(ReviewDay.Overview::otherFindings).orElse(files.findings()))));
  }

  private static Text lastRun(Visit visit, RunRecord run) {
    return text("web.last-run-by", Labels.day(run), visit.language().time(run.at()), run.by());
  }

  private @Nullable Link latestBooks(Visit visit) {
    return BooksReader.lastDay(desk.folders(), visit.date())
        .map(other -> new Link(visit.language().date(other), Visit.linkTo("/", other)))
        .orElse(null);
  }
}
