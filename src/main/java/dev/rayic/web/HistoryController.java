package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.review.ListHistory;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.SetupException;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.html.Charts;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionState;
import dev.rayic.revision.RunRecord;
import dev.rayic.web.DeskFrame.Link;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Past days and a fund's prices, with the way to a day's reports and its reconciliation. */
@RestController
record HistoryController(Desk desk) {
  private static final int DAYS_SHOWN = 20;

  @Shown("desk/history")
  @Help("desk#past-days")
  record Page(
      ReconcileController.@Nullable Reconciled reconciled,
      String fund,
      @Nullable Prices prices,
      boolean isRun,
      List<Link> downloads,
      TableView days) {}

  record Prices(Charts.@Nullable Plot chart, TableView table) {}

  @Bean
  static Tab historyTab() {
    return new Tab(40, "/history", text("web.history"));
  }

  @GetMapping("/history")
  @Needs(Role.VIEWER)
  ResponseEntity<String> history(Visit visit, @RequestParam(defaultValue = "") String fund)
      throws IOException {
    return page(visit, fund.strip(), null);
  }

  ResponseEntity<String> page(
      Visit visit, String fund, ReconcileController.@Nullable Reconciled reconciled)
      throws IOException {
    LocalDate date = visit.date();
    List<Link> downloads = new ReportsController(desk).downloads(visit);
    NavigableSet<LocalDate> days = desk.workspace.read(ReviewDay::days);
    // The list starts a few days after the chosen one, so that it can be walked in both directions.
    LocalDate newest =
        days.tailSet(date, false).stream().limit(5).reduce(date, (earlier, later) -> later);
    List<LocalDate> listed =
        days.headSet(newest, true).descendingSet().stream().limit(DAYS_SHOWN).toList();
    TableView table = days(visit, fund, desk.workspace.read(open -> ReviewDay.runs(open, listed)));
    LocalDate later = days.higher(newest);
    if (later != null) {
      table = table.withMore(text("web.later-days"), Visit.linkTo("/history", later, "fund", fund));
    }
    LocalDate earlier = listed.isEmpty() ? null : days.lower(listed.get(listed.size() - 1));
    if (earlier != null) {
      table =
          table.withMore(text("web.earlier-days"), Visit.linkTo("/history", earlier, "fund", fund));
    }
    Prices prices = fund.isEmpty() ? null : prices(visit, fund, days.lower(date.minusYears(1)));
    return visit.page(
        historyTab(), new Page(reconciled, fund, prices, days.contains(date), downloads, table));
  }

  private static TableView days(Visit visit, String fund, List<RunRecord> runs) {
    ReportTable table =
        new ReportTable(
            text("web.past-days"),
            List.of(
                Shape.DATE.named(text("report.date")),
                Shape.CODE.named(text("report.stored-at")),
                Shape.CODE.named(text("report.by")),
                Shape.WORDS.named(text("report.reason"))),
            runs.stream().map(run -> entry(visit, run)).toList());
    return visit.table(table, row -> Visit.linkTo("/history", dayOf(row), "fund", fund));
  }

  private static ReportTable.Entry entry(Visit visit, RunRecord run) {
    ReportTable.Role role =
        run.date().equals(visit.date()) ? ReportTable.Role.SUBTOTAL : ReportTable.Role.PLAIN;
    return ReportTable.Entry.of(
        role, run.date(), visit.language().time(run.at()), run.by(), run.reason());
  }

  private static LocalDate dayOf(ReportTable.Entry row) {
    return (LocalDate) requireNonNull(row.cells().get(0));
  }

  /** Of one year. {@code before} is the last day that was run before it. */
  private @Nullable Prices prices(Visit visit, String fund, @Nullable LocalDate before) {
    LocalDate date = visit.date();
    try {
      ListHistory history =
          desk.workspace.read(open -> ListHistory.run(open, fund, date.minusYears(1), date));
      TableView year = revisions(visit, history).withMore(text("web.year-of-prices", date), null);
      return new Prices(
          Charts.history(history.chart(), visit.language()),
          before == null
              ? year
              : year.withMore(
                  text("web.earlier-days"), Visit.linkTo("/history", before, "fund", fund)));
    } catch (SetupException none) {
      visit.tell(Tone.WARN, text("web.no-stored-price", fund, date));
      return null;
    }
  }

  private static TableView revisions(Visit visit, ListHistory history) {
    List<RevisionState> latestFirst = new ArrayList<>(history.revisions());
    Collections.reverse(latestFirst);
    String fund = latestFirst.get(0).revision().fund();
    ReportTable table =
        new ReportTable(
            text("{0} · {1}", fund, latestFirst.get(0).revision().name()),
            List.of(
                Shape.DATE.named(text("report.date")),
                Shape.WHOLE.named(text("report.revision")),
                Shape.PRICE.named(text("report.unit-price-tl")),
                Shape.MONEY.named(text("report.total-value-tl")),
                Shape.CODE.named(text("report.status")),
                Shape.WORDS.named(text("report.reason"))),
            latestFirst.stream().map(HistoryController::entry).toList());
    return visit.table(
        table,
        row ->
            Visit.linkTo(
                "/fund", dayOf(row), "fund", fund, "revision", requireNonNull(row.cells().get(1))));
  }

  private static ReportTable.Entry entry(RevisionState state) {
    Revision each = state.revision();
    return ReportTable.Entry.of(
        each.isBlocked() || state.status().filter(Approvals.Status::hasFallen).isPresent()
            ? ReportTable.Role.ALERT
            : ReportTable.Role.PLAIN,
        each.date(),
        each.number(),
        each.unitPrice().orElse(null),
        each.totals().map(Totals::totalValue).orElse(null),
        state.status().map(Labels::of).orElse(Labels.status(!each.isBlocked())),
        each.run().reason());
  }
}
