package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.fund.CorporateActions;
import dev.rayic.fund.DayJournal;
import dev.rayic.fund.Journal;
import dev.rayic.fund.JournalRow;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Instrument;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Gathers each fund's journal. Its faults are kept apart from the books', since they block only a
 * fund that is carried.
 */
final class JournalRows implements BookRows {

  private static final List<Column> TELLING =
      Stream.concat(
              Stream.of(Columns.ISIN, BookColumns.UNITS), JournalColumns.LAYOUT.optional().stream())
          .toList();

  private final DayBooks books;
  private final InstrumentCodes codes;
  private final Map<String, List<JournalRow>> rows = new HashMap<>();
  private final Map<String, List<Finding>> faults = new HashMap<>();
  private final Map<List<String>, Origin> seen = new HashMap<>();

  private final Map<String, Instrument> defined;

  JournalRows(DayBooks books, InstrumentCodes codes, Map<String, Instrument> defined) {
    this.defined = defined;
    this.books = books;
    this.codes = codes;
  }

  @Override
  public BigDecimal read(String fund, Row row) {
    JournalRow read = new JournalEntryReader(row, books, codes, defined).read();
    rows.computeIfAbsent(fund, any -> new ArrayList<>()).add(read);
    Origin first =
        seen.putIfAbsent(List.of(fund, subject(row, JournalColumns.EVENT)), row.origin());
    if (first != null) {
      tell(
          fund,
          Finding.warning(Code.SUSPECT_BOOKS, text("check.duplicate-row", first.row()))
              .about(read.instrument())
              .at(row.origin()));
    }
    return row.has(Columns.AMOUNT) && !row.isDash(Columns.AMOUNT)
        ? row.number(Columns.AMOUNT)
        : BigDecimal.ZERO;
  }

  /** A row that lacks only its event is a slip, and no caption. */
  @Override
  public Captions.Role role(Row row, Captions.Role usual, TotalRows totals) {
    return usual == Captions.Role.CAPTION && row.hasOwn(JournalColumns.ACCOUNT)
        ? Captions.Role.DATA
        : usual;
  }

  /** Nothing but all its cells tells one row from another. */
  @Override
  public String subject(Row row, Column column) {
    StringBuilder cells = new StringBuilder(row.words(column));
    for (Column other : TELLING) {
      cells.append('\t').append(row.words(other));
    }
    return cells.toString();
  }

  /** With an empty key, an error may concern any fund. */
  void tell(String fund, Finding finding) {
    if (fund.isEmpty() && !finding.blocks()) {
      books.tell(fund, finding);
    } else {
      faults.computeIfAbsent(fund, any -> new ArrayList<>()).add(finding);
    }
  }

  /** Tells each fund that has a row in the file. */
  void warnOfCopy(String file) {
    rows.forEach(
        (fund, own) ->
            own.stream()
                .map(row -> row.head().origin())
                .filter(place -> place.file().startsWith(file))
                .findFirst()
                .ifPresent(
                    place ->
                        tell(
                            fund,
                            Finding.warning(
                                    Code.SUSPECT_BOOKS,
                                    text("ledger.journal-copied", books.previous()))
                                .at(place))));
  }

  DayJournal journal(boolean present, CorporateActions actions) {
    Set<String> named = new TreeSet<>(rows.keySet());
    named.addAll(faults.keySet());
    named.remove("");
    named.stream().filter(fund -> !books.funds().contains(fund)).forEach(this::refuseUnknown);
    Map<String, Journal> byFund = new HashMap<>();
    for (String fund : books.funds()) {
      if (rows.containsKey(fund) || faults.containsKey(fund)) {
        byFund.put(
            fund,
            new Journal(rows.getOrDefault(fund, List.of()), faults.getOrDefault(fund, List.of())));
      }
    }
    return new DayJournal(present, byFund, faults.getOrDefault("", List.of()), actions);
  }

  /**
   * No check would miss the rows in the fund that was meant, so each that it may be is held back.
   */
  private void refuseUnknown(String code) {
    Origin first =
        Stream.concat(
                rows.getOrDefault(code, List.of()).stream().map(row -> row.head().origin()),
                faults.getOrDefault(code, List.of()).stream().map(Finding::origin))
            .findFirst()
            .orElseThrow();
    boolean isName = code.indexOf(' ') >= 0;
    Finding fault =
        Finding.error(
                Code.UNKNOWN_FUND,
                isName
                    ? text("ledger.journal-names-fund", code)
                    : text("ledger.journal-unknown-fund", code))
            .at(first);
    books.tell(code, fault);
    if (isName) {
      tell("", fault);
      return;
    }
    List<String> parts = List.of(code.split("[^\\p{L}\\p{N}]+", -1));
    books.funds().stream()
        .filter(
            fund -> parts.contains(fund) || Names.distance(Names.fold(fund), Names.fold(code)) <= 1)
        .forEach(fund -> tell(fund, fault));
  }
}
