package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.nav.Totals;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Labels;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.web.DeskFrame.Choice;
import dev.rayic.web.DeskFrame.Link;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The day at a glance: its sources, its books and every fund's state. */
@RestController
record TonightController(Desk desk) {
  private static final int PAGE = 100;

  /** A fund's state, the most pressing first. */
  private enum State {
    BLOCKED,
    REJECTED,
    WITHDRAWN,
    WARNED,
    NOT_RUN,
    PENDING,
    DONE
  }

  private record Row(
      String fund, String name, State state, ReviewDay.@Nullable FundState stored, Text books) {}

  /** {@code funds} is null if none matches. */
  @Shown("desk/tonight")
  record Page(
      String q,
      String show,
      boolean holiday,
      boolean halfDay,
      boolean lacksJournal,
      Text record,
      @Nullable Link latestBooks,
      boolean released,
      @Nullable Clean clean,
      List<SourceChip> sources,
      List<Filter> filters,
      @Nullable TableView funds,
      List<Choice> pages,
      List<TableView> findings) {}

  /** The prices that one click approves, and what the page showed. */
  record Clean(long count, String seen) {}

  record Filter(Text name, long count, String style, String link, boolean current) {}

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
    List<Row> all = rows(files, day.map(ReviewDay.Overview::funds).orElse(List.of()));
    List<Row> found = matching(all, Names.fold(q), show);
    int lastPage = (found.size() - 1) / PAGE;
    int shown = Math.max(0, Math.min(page, lastPage));
    long clean = count(all, State.PENDING);
    boolean needsApproval = day.filter(ReviewDay.Overview::needsApproval).isPresent();
    return visit.page(
        tonightTab(),
        new Page(
            q,
            show,
            !files.businessDay(),
            files.halfDay(),
            files.businessDay() && !files.carried().isEmpty() && !files.hasJournal(),
            day.map(stored -> lastRun(visit, stored.run())).orElse(text("web.day-not-run")),
            day.isPresent() || !files.books().isEmpty() ? null : latestBooks(visit),
            needsApproval,
            clean == 0 ? null : new Clean(clean, day.orElseThrow().seen().field()),
            SourceChip.of(files),
            filters(visit, all, show, needsApproval),
            found.isEmpty()
                ? null
                : table(visit, found.stream().skip((long) shown * PAGE).limit(PAGE)),
            lastPage == 0 ? List.of() : pages(visit, q, show, shown, lastPage),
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

  private static List<Choice> pages(Visit visit, String q, String show, int shown, int last) {
    List<Choice> pages = new ArrayList<>();
    for (int page = 0; page <= last; page++) {
      String link = visit.link("/", "q", q, "show", show, "page", page);
      pages.add(new Choice(String.valueOf(page + 1), link, page == shown));
    }
    return pages;
  }

  private static List<Row> matching(List<Row> rows, String wanted, String show) {
    return rows.stream()
        .filter(row -> show.isEmpty() || Names.label(row.state()).equals(show))
        .filter(row -> wanted.isEmpty() || Names.fold(row.fund() + row.name()).contains(wanted))
        .toList();
  }

  private static long count(List<Row> rows, State state) {
    return rows.stream().filter(row -> row.state() == state).count();
  }

  private static List<Row> rows(InspectInputs.DayFiles files, List<ReviewDay.FundState> stored) {
    SortedMap<String, Row> rows = new TreeMap<>();
    for (Map.Entry<String, Fund> listed : files.funds().entrySet()) {
      Fund fund = listed.getValue();

      rows.put(
          listed.getKey(),
          new Row(fund.code(), fund.name(), State.NOT_RUN, null, books(files, listed.getKey())));
    }
    for (ReviewDay.FundState fund : stored) {
      String code = fund.revision().fund();
      rows.put(
          Names.key(code),
          new Row(code, fund.revision().name(), state(fund), fund, text("web.books-are-in")));
    }
    return rows.values().stream().sorted(Comparator.comparing(Row::state)).toList();
  }

  private static Text books(InspectInputs.DayFiles files, String fund) {
    if (files.carried().contains(fund)) {
      return files.hasJournal() ? text("web.journal-is-in") : text("web.no-journal");
    }
    return files.inBooks().contains(fund) ? text("web.books-are-in") : text("web.no-books");
  }

  private static State state(ReviewDay.FundState fund) {
    Approvals.Status approval = fund.approval();
    boolean current = fund.outdated() == null;
    boolean clean = current && fund.attention().isEmpty();
    if (approval == null) {
      return fund.revision().isBlocked() ? State.BLOCKED : clean ? State.DONE : State.WARNED;
    }
    return switch (approval) {
      case REJECTED -> State.REJECTED;
      case WITHDRAWN, SUPERSEDED -> State.WITHDRAWN;
      case APPROVED -> current && !fund.warnedSinceApproval() ? State.DONE : State.WARNED;
      case PENDING -> clean ? State.PENDING : State.WARNED;
    };
  }

  private static Text name(State state, boolean needsApproval) {
    return switch (state) {
      case BLOCKED -> text("web.blocked");
      case REJECTED -> text("web.rejected");
      case WITHDRAWN -> text("web.withdrawn");
      case WARNED -> text("web.need-a-look");
      case NOT_RUN -> text("web.not-run");
      case PENDING -> text("web.clean-pending");
      case DONE -> needsApproval ? text("web.approved") : text("web.clean");
    };
  }

  private static List<Filter> filters(
      Visit visit, List<Row> rows, String show, boolean needsApproval) {
    List<Filter> filters = new ArrayList<>();
    filters.add(
        new Filter(
            text("web.all-funds"), rows.size(), "", visit.link("/", "show", ""), show.isEmpty()));
    for (State state : State.values()) {
      String label = Names.label(state);
      long count = count(rows, state);
      if (count > 0) {
        String link = visit.link("/", "show", label);
        filters.add(new Filter(name(state, needsApproval), count, label, link, label.equals(show)));
      }
    }
    return filters;
  }

  private static TableView table(Visit visit, Stream<Row> rows) {
    ReportTable table =
        new ReportTable(
            text("web.funds"),
            List.of(
                Shape.CODE.named(text("report.fund")),
                Shape.WORDS.named(text("report.name")),
                Shape.CODE.named(text("report.status")),
                Shape.WHOLE.named(text("report.revision")),
                Shape.PRICE.named(text("report.unit-price-tl")),
                Shape.PERCENT.named(text("report.change-pct")),
                Shape.MONEY.named(text("report.total-value-tl")),
                Shape.WORDS.named(text("report.findings"))),
            rows.map(TonightController::entry).toList());
    return visit.table(
        table,
        entry ->
            entry.role() == ReportTable.Role.PART
                ? null
                : visit.link("/fund", "fund", String.valueOf(entry.cells().get(0))));
  }

  private static ReportTable.Entry entry(Row row) {
    ReviewDay.FundState fund = row.stored();
    if (fund == null) {

      return ReportTable.Entry.of(
          ReportTable.Role.PART, row.fund(), row.name(), row.books(), null, null, null, null, null);
    }
    Revision revision = fund.revision();
    return ReportTable.Entry.of(
        row.state().compareTo(State.WITHDRAWN) <= 0
            ? ReportTable.Role.ALERT
            : row.state() == State.WARNED ? ReportTable.Role.WARNING : ReportTable.Role.PLAIN,
        row.fund(),
        row.name(),
        fund.approval() == null ? Labels.status(!revision.isBlocked()) : Labels.of(fund.approval()),
        fund.revision().number() == 0 ? null : fund.revision().number(),
        revision.unitPrice().orElse(null),
        fund.changePct(),
        revision.totals().map(Totals::totalValue).orElse(null),
        remarks(fund));
  }

  private static @Nullable Object remarks(ReviewDay.FundState fund) {
    return Stream.<@Nullable Object>of(
            fund.outdated(),
            fund.caution(),
            fund.warnedSinceApproval() ? text("web.warned-since-approval") : null,
            FindingTitles.summary(fund.attention(), 3))
        .filter(Objects::nonNull)
        .reduce((one, two) -> text("{0} {1}", one, two))
        .orElse(null);
  }
}
