package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.nav.Totals;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The day at a glance: its sources, its books and every fund's state. */
@RestController
class TonightController {
  private static final int PAGE = 100;

  /** A fund's state, the most pressing first. */
  private enum State {
    BLOCKED,
    REJECTED,
    WARNED,
    NOT_RUN,
    PENDING,
    DONE
  }

  private record Row(
      String fund,
      String name,
      State state,
      ReviewDay.@Nullable FundState stored,
      boolean inBooks) {}

  private final Desk desk;

  TonightController(Desk desk) {
    this.desk = desk;
  }

  @GetMapping("/")
  ResponseEntity<String> tonight(
      Visit visit,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "") String show,
      @RequestParam(defaultValue = "0") int page) {
    LocalDate date = visit.date();
    InspectInputs.DayFiles files = desk.files(date);
    Optional<ReviewDay.Overview> day = desk.workspace.use(open -> desk.review.overview(open, date));
    List<Row> all = rows(files, day.map(ReviewDay.Overview::funds).orElse(List.of()));
    String wanted = Names.fold(q);
    List<Row> found =
        all.stream()
            .filter(
                row ->
                    (show.isEmpty() || Names.label(row.state()).equals(show))
                        && (wanted.isEmpty()
                            || Names.fold(row.fund() + row.name()).contains(wanted)))
            .toList();
    int first = Math.max(0, Math.min(page, (found.size() - 1) / PAGE)) * PAGE;
    long clean = all.stream().filter(row -> row.state() == State.PENDING).count();
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "q",
                q,
                "show",
                show,
                "holiday",
                !files.businessDay(),
                "halfDay",
                files.halfDay(),
                "sources",
                FilesController.sources(visit, files),
                "anyFund",
                !found.isEmpty()));
    model.put(
        "record",
        day.map(
                stored ->
                    visit.say(
                        text(
                            "web.last-run-by",
                            Labels.day(stored.run()),
                            visit.language().time(stored.run().at()),
                            stored.run().by())))
            .orElse(visit.say(text("web.day-not-run"))));
    model.put(
        "latestBooks",
        day.isPresent() || !files.books().isEmpty()
            ? List.of()
            : BooksReader.lastDay(desk.folders(), date)
                .map(
                    other ->
                        Map.of(
                            "link", Visit.linkTo("/", other), "name", visit.language().date(other)))
                .stream()
                .toList());
    model.put(
        "filters",
        Stream.concat(
                Stream.of(filter(visit, "", text("web.all-funds"), all.size(), show)),
                Arrays.stream(State.values())
                    .map(
                        state ->
                            Map.entry(
                                state, all.stream().filter(row -> row.state() == state).count()))
                    .filter(count -> count.getValue() > 0)
                    .map(
                        count ->
                            filter(
                                visit,
                                Names.label(count.getKey()),
                                name(
                                    count.getKey(),
                                    day.filter(ReviewDay.Overview::needsApproval).isPresent()),
                                count.getValue(),
                                show)))
            .toList());
    model.put(
        "clean",
        clean == 0
            ? List.of()
            : List.of(Map.of("count", clean, "seen", day.orElseThrow().lastRunId())));
    model.put("released", day.filter(ReviewDay.Overview::needsApproval).isPresent());
    model.put(
        "funds",
        visit
            .tables()
            .of(
                table(found.subList(first, Math.min(found.size(), first + PAGE))),
                entry ->
                    entry.role() == ReportTable.Role.PART
                        ? null
                        : visit.link("/fund", "fund", String.valueOf(entry.cells().get(0)))));
    model.put(
        "pages",
        found.size() <= PAGE
            ? List.of()
            : IntStream.rangeClosed(0, (found.size() - 1) / PAGE)
                .mapToObj(
                    number ->
                        Map.of(
                            "name",
                            number + 1,
                            "link",
                            visit.link("/", "q", q, "show", show, "page", number),
                            "current",
                            number * PAGE == first))
                .toList());
    model.put(
        "findings",
        visit.findings(day.map(ReviewDay.Overview::otherFindings).orElse(files.findings())));
    return visit.page("tonight", text("web.tonight"), model);
  }

  private static List<Row> rows(InspectInputs.DayFiles files, List<ReviewDay.FundState> stored) {
    SortedMap<String, Row> rows = new TreeMap<>();
    files
        .funds()
        .forEach(
            (key, fund) ->
                rows.put(
                    key,
                    new Row(
                        fund.code(),
                        fund.name(),
                        State.NOT_RUN,
                        null,
                        files.inBooks().contains(key))));
    stored.forEach(
        fund ->
            rows.put(
                Names.key(fund.revision().fund()),
                new Row(fund.revision().fund(), fund.revision().name(), state(fund), fund, true)));
    return rows.values().stream().sorted(Comparator.comparing(Row::state)).toList();
  }

  private static State state(ReviewDay.FundState fund) {
    if (fund.revision().isBlocked() || fund.approval() == Approvals.Status.REJECTED) {
      return fund.revision().isBlocked() ? State.BLOCKED : State.REJECTED;
    }
    return fund.approval() == Approvals.Status.APPROVED
        ? State.DONE
        : !fund.attention().isEmpty()
            ? State.WARNED
            : fund.approval() == null ? State.DONE : State.PENDING;
  }

  private static Text name(State state, boolean needsApproval) {
    return switch (state) {
      case BLOCKED -> text("web.blocked");
      case REJECTED -> text("web.rejected");
      case WARNED -> text("web.need-a-look");
      case NOT_RUN -> text("web.not-run");
      case PENDING -> text("web.clean-pending");
      case DONE -> needsApproval ? text("web.approved") : text("web.clean");
    };
  }

  private static Map<String, Object> filter(
      Visit visit, String value, Text name, long count, String shown) {
    return Map.of(
        "name",
        visit.say(name),
        "count",
        count,
        "style",
        value,
        "link",
        visit.link("/", "show", value),
        "current",
        value.equals(shown));
  }

  private static ReportTable table(List<Row> rows) {
    return new ReportTable(
        text("web.funds"),
        List.of(
            ReportTable.Shape.CODE.named(text("report.fund")),
            ReportTable.Shape.WORDS.named(text("report.name")),
            ReportTable.Shape.CODE.named(text("report.status")),
            ReportTable.Shape.WHOLE.named(text("report.revision")),
            ReportTable.Shape.PRICE.named(text("report.unit-price-tl")),
            ReportTable.Shape.PERCENT.named(text("report.change-pct")),
            ReportTable.Shape.MONEY.named(text("report.total-value-tl")),
            ReportTable.Shape.WORDS.named(text("report.findings"))),
        rows.stream().map(TonightController::entry).toList());
  }

  private static ReportTable.Entry entry(Row row) {
    ReviewDay.FundState fund = row.stored();
    if (fund == null) {
      return ReportTable.Entry.of(
          ReportTable.Role.PART,
          row.fund(),
          row.name(),
          row.inBooks() ? text("web.books-are-in") : text("web.no-books"),
          null,
          null,
          null,
          null,
          null);
    }
    Revision revision = fund.revision();
    return ReportTable.Entry.of(
        row.state().compareTo(State.REJECTED) <= 0
            ? ReportTable.Role.ALERT
            : row.state() == State.WARNED ? ReportTable.Role.WARNING : ReportTable.Role.PLAIN,
        row.fund(),
        row.name(),
        fund.approval() == null ? Labels.status(!revision.isBlocked()) : Labels.of(fund.approval()),
        fund.revision().number() == 0 ? null : fund.revision().number(),
        revision.unitPrice().orElse(null),
        fund.changePct(),
        revision.totals().map(Totals::totalValue).orElse(null),
        FindingTitles.summary(fund.attention(), 3));
  }
}
