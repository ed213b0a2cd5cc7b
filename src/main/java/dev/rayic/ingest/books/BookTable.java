package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.UnitNote;
import dev.rayic.ingest.table.WholeRow;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one table of the books. It passes over what is no data, and sees that no row is
 * dropped, doubled or of another day.
 */
final class BookTable {
  private final DayBooks books;
  private final BookKind kind;
  private final Sheet sheet;
  private final Table table;
  private final BookRows rows;
  private final Captions captions;
  private final BookDates dates;
  private final TotalRows totals = new TotalRows();
  private final Set<String> funds = new HashSet<>();
  private final Set<String> codes = new HashSet<>();
  private final List<String> folded = new ArrayList<>();
  private final Set<String> unheaded = new TreeSet<>();
  private final BiConsumer<String, Finding> tell;
  private final @Nullable Map<List<String>, Origin> seen;
  private final boolean hasFundColumn;
  private String onlyFund = "";
  private String lastFund = "";
  private boolean faulty;

  /** The row above, if it was read as data and nothing but its cells decided that. */
  private @Nullable Row example;

  /** {@code seen} has the rows of the kind's other tables, if it has several. */
  BookTable(
      DayBooks books,
      BookFiles.Found found,
      BookRows rows,
      @Nullable Map<List<String>, Origin> seen,
      BiConsumer<String, Finding> tell) {
    this.books = books;
    this.kind = found.kind();
    this.sheet = found.sheet();
    this.table = found.table();
    this.rows = rows;
    this.seen = seen;
    this.tell = tell;
    this.captions = new Captions(kind.subject(), kind.figure(), books::isKnownCode);
    this.dates = new BookDates(books.date(), table);
    this.hasFundColumn = table.has(Columns.FUND);
  }

  /**
   * {@code reject} is given each faulty row with its fund, which is empty if that cannot be told.
   */
  void read(BiConsumer<String, Map.Entry<Row, List<Finding>>> reject) {
    onlyFund = hasFundColumn ? "" : onlyFund(sheet, table, books.funds());
    if (books.asKept()) {
      dates.survey(
          this::owner,
          row ->
              role(row) == Captions.Role.DATA
                  ? Optional.of(rows.subject(row, kind.subject()))
                  : Optional.empty(),
          tell);
    }
    rows.passed(null);
    table.each(
        books.asKept() ? this::read : row -> rows.read(fund(row), row),
        this::heldBackBy,
        (row, faults) -> {
          faulty = true;
          count(owner(row), row);
          reject.accept(owner(row), Map.entry(row, faults));
        });
    if (books.asKept()) {
      report();
    }
  }

  /**
   * With no fund column, the table is of the only fund, or of the one that its sheet, its title or
   * its file names.
   */
  static String onlyFund(Sheet sheet, Table table, Set<String> funds) {
    if (funds.size() == 1) {
      return funds.iterator().next();
    }
    return Stream.of(sheet.name(), String.join(" ", table.titles()), Inputs.nameOf(sheet.file()))
        .flatMap(label -> fundNamedIn(label, funds).stream())
        .findFirst()
        .orElse("");
  }

  /** Empty unless the label names exactly one. */
  static Optional<String> fundNamedIn(String label, Set<String> funds) {
    Set<String> named =
        Arrays.stream(label.split("[^\\p{L}\\d]+"))
            .filter(funds::contains)
            .collect(Collectors.toSet());
    return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
  }

  private String owner(Row row) {
    return hasFundColumn ? row.owner(Columns.FUND) : onlyFund;
  }

  /** A price for all funds holds back those that have its instrument. */
  private List<String> heldBackBy(Row row) {
    return List.of(owner(row), kind == BookKind.OVERRIDES ? row.owner(Columns.INSTRUMENT) : "");
  }

  private String fund(Row row) {
    if (hasFundColumn) {
      return kind == BookKind.OVERRIDES && !row.has(Columns.FUND) ? "" : row.key(Columns.FUND);
    }
    if (onlyFund.isEmpty()) {
      throw new Refusal(Code.BAD_FILE, text("books.table-names-no-fund"), table.headerOrigin());
    }
    refuseFundColumnOfOtherName(row);
    return onlyFund;
  }

  /**
   * A column that holds the fund's code may hold other funds' too, whose rows would all be taken
   * for this one's.
   */
  private void refuseFundColumnOfOtherName(Row row) {
    row.whole()
        .unread()
        .forEach(
            (heading, cell) -> {
              if (books.funds().contains(Names.key(cell))
                  && !cell.equals(row.words(kind.subject()))) {
                throw new Refusal(
                    Code.BAD_FILE,
                    text(
                        "books.possible-fund-column",
                        heading,
                        InputMappings.line(InputMappings.HEADINGS, heading, Columns.FUND.name())),
                    row.origin());
              }
            });
  }

  private Captions.Role role(Row row) {
    return rows.role(row, captions.of(row), totals);
  }

  private void read(Row row) {
    // Of a market's millions of rows, nearly all are of the fund and the day of the row above.
    BigDecimal figure =
        example != null && row.whole().differsOnlyIn(example.whole(), kind.subject(), kind.figure())
            ? rows.readLikeLast(row)
            : null;
    if (figure != null) {
      rows.addTo(totals, lastFund, row, figure);
      return;
    }
    example = null;
    Captions.Role role = role(row);
    if (role == Captions.Role.DATA && !isUnlabelledTotal(row)) {
      data(row);
    } else if (role == Captions.Role.CAPTION) {
      refuseIfItNamesAScale(row);
      totals.edge();
      rows.passed(row);
    } else {
      totals.total(row.optionalNumber(kind.figure()), owner(row), row.origin());
    }
  }

  /** A note among the rows may be about those above it, below it, or all. */
  private void refuseIfItNamesAScale(Row caption) {
    String words = String.join(" ", caption.whole().filled());
    if (books.asMeant() && !caption.has(kind.figure()) && UnitNote.ofTitle(words).isScaled()) {
      throw new Refusal(
          Code.BAD_FILE, text("books.unclear-scale-figures", words), caption.origin());
    }
  }

  private boolean isUnlabelledTotal(Row row) {
    return kind != BookKind.UNITS
        && !row.has(kind.subject())
        && !(kind == BookKind.JOURNAL && row.hasOwn(Columns.FUND))
        && !row.has(Columns.ISIN)
        && row.has(kind.figure())
        && totals.explains(row.number(kind.figure()));
  }

  private void data(Row row) {
    String fund = fund(row);
    if (!fund.equals(lastFund)) {
      funds.add(fund);
      lastFund = fund;
      count(fund, row);
    }
    if (dates.isOfAnotherDay(fund, row) || isSkipped(row)) {
      totals.edge();
      rows.addTo(
          totals,
          fund,
          row,
          Objects.requireNonNullElse(row.optionalNumber(kind.figure()), BigDecimal.ZERO));
      totals.edge();
      return;
    }
    if (seen != null) {
      refuseIfInAnotherTable(fund, row, seen);
    }
    if (!table.isText()) {
      row.whole().unread().keySet().stream()
          .filter(heading -> !table.header().unused().contains(heading))
          .forEach(unheaded::add);
    }
    BigDecimal figure = rows.read(fund, row);
    books.examples().note(kind, fund, row, figure);
    rows.addTo(totals, fund, row, figure);
    example = table.isText() && hasFundColumn && seen == null ? row : null;
  }

  /** Each code that is no fund's gets a book and a blocked revision of its own. */
  private void count(String fund, Row row) {
    if (codes.add(fund)
        && codes.size() > InputLimits.UNKNOWN_FUNDS
        && codes.size() > InputLimits.UNKNOWN_FUNDS + books.funds().size()) {
      throw new Refusal(
          Code.BAD_FILE,
          text("books.too-many-unknown-funds", InputLimits.UNKNOWN_FUNDS),
          row.origin());
    }
  }

  private boolean isSkipped(Row row) {
    WholeRow.Visibility visibility = row.whole().visibility();
    if (visibility == WholeRow.Visibility.SHOWN) {
      return false;
    }
    BookSettings.HiddenRows hidden = books.input().get(BookSettings.HIDDEN_ROWS);
    if (visibility == WholeRow.Visibility.FOLDED) {
      folded.add(String.valueOf(row.number()));
      return false;
    }
    if (hidden == BookSettings.HiddenRows.BLOCK
        && (kind == BookKind.JOURNAL || row.number(kind.figure()).signum() != 0)) {
      throw new Refusal(Code.BAD_ROW, text("books.hidden-row"), row.origin());
    }
    return hidden == BookSettings.HiddenRows.SKIP;
  }

  private void refuseIfInAnotherTable(String fund, Row row, Map<List<String>, Origin> others) {
    // A pending trade is known by its row, so a fund has them all in one table.
    Origin other =
        others.putIfAbsent(
            List.of(
                fund,
                kind == BookKind.PENDING
                    ? ""
                    : Share.spellings(rows.subject(row, kind.subject())).stream()
                        .min(Comparator.comparingInt(String::length))
                        .orElseThrow()),
            row.origin());
    if (other != null && !other.isOnSheetOf(row.origin())) {
      throw new Refusal(
          Code.CONFLICTING_DATA, text("books.row-in-two-tables", other.describe()), row.origin());
    }
  }

  private void report() {
    if (kind.isCarried() || kind == BookKind.JOURNAL) {
      dates
          .ofAnotherDay(sheet)
          .ifPresent(
              stale ->
                  (funds.isEmpty() ? Set.of(onlyFund) : funds)
                      .forEach(fund -> tell.accept(fund, stale)));
    }
    if (!faulty) {
      totals.findings().forEach(finding -> tell.accept(finding.fund(), finding));
    }
    if (!folded.isEmpty()) {
      tell.accept(
          "",
          Finding.warning(Code.SUSPECT_BOOKS, text("books.filtered-rows-read", Names.few(folded)))
              .at(sheet.origin()));
    }
    List<String> unused =
        Stream.concat(table.header().unused().stream(), unheaded.stream()).toList();
    Optional<String> unknown =
        table.header().unused().stream()
            .filter(heading -> !BookColumns.isDerived(heading))
            .findFirst();
    if (!unused.isEmpty()) {
      String all = String.join(", ", unused).replaceAll("\\s+", " ");
      tell.accept(
          "",
          unknown
              .map(heading -> BookColumns.unused(table, all, heading))
              .orElseGet(() -> Finding.info(Code.UNUSED_COLUMN, text("books.unused-columns", all)))
              .at(table.headerOrigin()));
    }
  }
}
