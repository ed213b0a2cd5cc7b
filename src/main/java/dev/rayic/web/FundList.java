package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.nav.Totals;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Labels;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every fund of a day with its state, to be searched, filtered and shown a page at a time. */
final class FundList {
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

  /**
   * @param funds null if none matches
   * @param hidden present if the filter hides some of what the search found
   */
  record View(
      String q,
      String show,
      List<Filter> filters,
      @Nullable TableView funds,
      DeskFrame.@Nullable Link hidden,
      List<DeskFrame.Choice> pages) {}

  record Filter(Text name, long count, String style, String link, boolean current) {}

  private final List<Row> all;
  private final boolean needsApproval;

  FundList(InspectInputs.DayFiles files, List<ReviewDay.FundState> stored, boolean needsApproval) {
    this.all = rows(files, stored);
    this.needsApproval = needsApproval;
  }

  /** How many prices one click would approve. */
  long clean() {
    return count(all, State.PENDING);
  }

  /** {@code show} is a state's label, or empty for every state. */
  View view(Visit visit, String q, String show, int page) {
    Predicate<String> search = Names.search(q);
    List<Row> found =
        all.stream().filter(row -> search.test(row.fund() + " " + row.name())).toList();
    List<Row> kept =
        found.stream()
            .filter(row -> show.isEmpty() || Names.label(row.state()).equals(show))
            .toList();
    int last = (kept.size() - 1) / PAGE;
    int shown = Math.max(0, Math.min(page, last));
    List<Row> rows = kept.stream().skip((long) shown * PAGE).limit(PAGE).toList();
    TableView table = table(visit, rows.stream());
    int hidden = q.isBlank() ? 0 : found.size() - kept.size();
    return new View(
        q,
        show,
        filters(visit, found, q, show),
        rows.isEmpty()
            ? null
            : last == 0
                ? table
                : table.withMore(
                    text(
                        "web.funds-on-page",
                        shown * PAGE + 1,
                        shown * PAGE + rows.size(),
                        kept.size()),
                    null),
        hidden == 0
            ? null
            : new DeskFrame.Link(
                visit.say(text("web.filter-hides-funds", hidden)), visit.link("/", "q", q)),
        IntStream.range(0, last == 0 ? 0 : last + 1)
            .mapToObj(
                each ->
                    new DeskFrame.Choice(
                        String.valueOf(each + 1),
                        visit.link("/", "q", q, "show", show, "page", each),
                        each == shown))
            .toList());
  }

  /** Each counts what the search found, and the chosen one stays in sight with none. */
  private List<Filter> filters(Visit visit, List<Row> found, String q, String show) {
    List<Filter> filters = new ArrayList<>();
    filters.add(
        new Filter(
            text("web.all-funds"),
            found.size(),
            "",
            visit.link("/", "q", q, "show", ""),
            show.isEmpty()));
    for (State state : State.values()) {
      String label = Names.label(state);
      long count = count(found, state);
      if (count > 0 || label.equals(show)) {
        filters.add(
            new Filter(
                name(state),
                count,
                label,
                visit.link("/", "q", q, "show", label),
                label.equals(show)));
      }
    }
    return filters;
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

  private Text name(State state) {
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
            rows.map(FundList::entry).toList());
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
