package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.fund.Books;
import dev.rayic.fund.DayJournal;
import dev.rayic.fund.Journal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that the desk's forms write, and what the readers of a run make of them. */
public final class DeskTables {
  /** The corporate actions that were entered at the desk. They are read beside the user's own. */
  public static final String ACTIONS = ActionsReader.DESK_TABLE + ".csv";

  private DeskTables() {}

  public static String journal(LocalDate date) {
    return BooksReader.folder(date) + BooksReader.DESK_JOURNAL;
  }

  /**
   * A hidden file that is there while rows are still being entered, so that the scheduler waits.
   */
  public static String unfinished(LocalDate date) {
    return BooksReader.folder(date) + ".desk-journal-unfinished";
  }

  public static boolean isUnfinished(Inputs inputs, LocalDate date) {
    return inputs instanceof Folders folders
        && Files.exists(folders.locate(unfinished(date)))
        && Files.exists(folders.locate(journal(date)));
  }

  /** For the scheduler, which would otherwise price a fund after the first of its rows. */
  public static Books heldIfUnfinished(Books books, Inputs inputs, LocalDate date) {
    return isUnfinished(inputs, date)
        ? books.with(
            books
                .journal()
                .with(
                    Finding.error(Code.NO_BOOKS, text("ledger.journal-unfinished"))
                        .at(Origin.of(journal(date)))))
        : books;
  }

  /** What is wrong with one row of the journal, or with its whole file. */
  public static List<Finding> ofJournalRow(
      StaticData data, LocalDate date, String fundKey, Origin row) {
    DayJournal day = BooksReader.read(data.inputs(), data, date, unused -> {}).journal();
    Journal journal = day.of(fundKey);
    List<Finding> findings =
        about(row, Stream.concat(day.faults().stream(), journal.faults().stream()));
    boolean read = journal.rows().stream().anyMatch(each -> each.head().origin().equals(row));
    return read || Finding.anyBlocks(findings)
        ? findings
        : List.of(Finding.error(Code.BAD_ROW, text("books.row-taken-for-total")));
  }

  /** What is wrong with one corporate action, or with its whole file. */
  public static List<Finding> ofActionRow(StaticData data, LocalDate exDate, Origin row) {
    DayBooks books = new DayBooks(data, exDate, unused -> {});
    return about(
        row,
        ActionsReader.read(data.inputs(), books, new InstrumentCodes(books)).faults().stream());
  }

  private static List<Finding> about(Origin row, Stream<Finding> findings) {
    return findings
        .filter(
            finding ->
                finding.origin().equals(row)
                    || (finding.origin().isOnSheetOf(row) && finding.origin().row() <= 1))
        .toList();
  }

  public static boolean isActions(String path) {
    return path.matches(
        "(?i)(" + ActionsReader.DESK_TABLE + "|" + ActionsReader.TABLE + ")\\.\\w+");
  }

  /**
   * The ex-dates of the actions that only one of two versions of a file has. No bytes are no file.
   */
  public static Set<LocalDate> changedExDates(
      String path, byte[] before, byte[] after, Settings input) {
    Map<String, LocalDate> old = ActionsReader.exDates(path, before, input);
    Map<String, LocalDate> now = ActionsReader.exDates(path, after, input);
    return Stream.concat(old.entrySet().stream(), now.entrySet().stream())
        .filter(row -> old.containsKey(row.getKey()) != now.containsKey(row.getKey()))
        .map(Map.Entry::getValue)
        .collect(Collectors.toSet());
  }

  /**
   * The path of a file that holds only a journal or only corporate actions, whatever it is called.
   * Under another name a journal could be taken for positions, whose columns it has.
   */
  public static Optional<String> ownPath(
      String name, FileContent content, Settings input, LocalDate date) {
    try {
      List<Sheet> sheets =
          Sheet.all(name, content, NumberAndDateStyle.ofOwn(name, input)).stream()
              .filter(sheet -> !sheet.isHidden() && !sheet.firstRows().isEmpty())
              .toList();
      if (sheets.size() != 1) {
        return Optional.empty();
      }
      Sheet sheet = sheets.get(0);
      String ending =
          sheet.name().isEmpty() ? ".csv" : Names.key(name).endsWith(".XLS") ? ".xls" : ".xlsx";
      if (sheet
          .find(List.of(JournalColumns.LAYOUT))
          .filter(table -> isJournal(name, table))
          .isPresent()) {
        return Optional.of(BooksReader.folder(date) + Names.label(BookKind.JOURNAL) + ending);
      }
      List<Layout> books =
          Arrays.stream(BookKind.values()).map(kind -> kind.layout(Edition.LATEST)).toList();
      return sheet
          .find(List.of(ActionsReader.LAYOUT))
          .filter(
              table ->
                  isActions(name)
                      || (ActionsReader.hasFigures(table) && sheet.find(books).isEmpty()))
          .map(any -> ActionsReader.TABLE + ending);
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  /** Trades and pending trades may have their side under a heading that a journal's event has. */
  private static boolean isJournal(String name, Table table) {
    return !BookColumns.SIDE.answersTo(table.heading(JournalColumns.EVENT))
        || (BookKind.JOURNAL.isNamedBy(name) && !JournalColumns.listsOnlyTrades(table));
  }
}
