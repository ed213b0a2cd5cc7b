package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.DatesInText;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the tables of a day's books among its files and their sheets, and names whatever it leaves
 * out.
 */
final class BookFiles {
  private static final Pattern TABLE_FILE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx|xlsm|xls)");

  static final String DESK_OVERRIDES = "desk-overrides.csv";
  static final String DESK_JOURNAL = "desk-journal.csv";

  /** A table, and the sheet that it was found on. */
  record Found(BookKind kind, Sheet sheet, Table table) {}

  private final Inputs inputs;
  private final Settings input;
  private final Edition edition;
  private final UnknownSheets unknownSheets;
  private final Map<BookKind, String> ownFiles = new EnumMap<>(BookKind.class);
  private final Set<String> opened = new HashSet<>();
  private final Set<BookKind> unreadable = EnumSet.noneOf(BookKind.class);
  private final List<Found> tables = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private final List<Finding> ofCarriedTables = new ArrayList<>();
  private final List<Finding> ofJournal = new ArrayList<>();

  private final BooleanSupplier carriesAny;

  /** {@code carriesAny} says whether a fund needs the day's journal. */
  BookFiles(
      Inputs inputs,
      Settings input,
      LocalDate day,
      Predicate<String> isFund,
      BooleanSupplier carriesAny) {
    this.carriesAny = carriesAny;
    String folder = BooksReader.folder(day);
    this.inputs = inputs;
    this.input = input;
    this.edition = input.get(Edition.SETTING);
    this.unknownSheets = new UnknownSheets(edition, isFund);
    if (inputs.walk(folder).isEmpty()) {
      ofCarriedTables.add(Finding.error(Code.NO_BOOKS, noFiles(day)).at(Origin.of(folder)));
      return;
    }
    for (BookKind kind : BookKind.of(edition)) {
      attempt(
          kind,
          folder,
          () ->
              inputs.table(folder, Names.label(kind)).ifPresent(path -> ownFiles.put(kind, path)));
    }
    attempt(
        BookKind.OVERRIDES,
        folder,
        () ->
            inputs
                .find(folder, DESK_OVERRIDES)
                .ifPresent(path -> openOwn(BookKind.OVERRIDES, path)));
    if (edition.has(Correction.JOURNALS)) {
      attempt(
          BookKind.JOURNAL,
          folder,
          () ->
              inputs.find(folder, DESK_JOURNAL).ifPresent(path -> openOwn(BookKind.JOURNAL, path)));
    }
    Map<BookKind, String> examples = new EnumMap<>(BookKind.class);
    attempt(BookKind.POSITIONS, folder, () -> examples.putAll(passOverExamples(folder)));
    ownFiles.forEach((kind, path) -> attempt(kind, path, () -> openOwn(kind, path)));
    openOthers(folder);
    // An empty table of positions is no example row. It serves a fund that holds only cash.
    String noPositions = examples.get(BookKind.POSITIONS);
    if (noPositions != null
        && !examples.containsKey(BookKind.BALANCES)
        && lacking().contains(BookKind.POSITIONS)) {
      attempt(BookKind.POSITIONS, noPositions, () -> openOwn(BookKind.POSITIONS, noPositions));
    }
    reportLacking(folder);
  }

  private void reportLacking(String folder) {
    for (BookKind kind : lacking()) {
      String columns =
          kind.layout(edition).required().stream()
              .map(Column::name)
              .collect(Collectors.joining(", "));
      ofCarriedTables.add(
          Finding.error(Code.NO_BOOKS, text("books.table-missing", kind.describe(), columns))
              .at(Origin.of(folder + Names.label(kind) + ".csv")));
    }
  }

  /** A file of another name is read only if a table is lacking. */
  private void openOthers(String folder) {
    boolean whole = lacking().isEmpty() || !edition.has(Correction.BOOKS_AS_KEPT);
    for (String path : inputs.walk(folder)) {
      if (opened.contains(path)) {
        continue;
      }
      boolean isTable = TABLE_FILE.matcher(path).matches();
      if ((whole && !mayHoldTheJournal(path))
          || !isTable
          || path.indexOf('/', folder.length()) >= 0) {
        Text usual =
            whole && isTable
                ? text("books.file-beside-named-books")
                : text("books.not-a-books-file");
        leaveOut(
            Origin.of(path), StrayFiles.adviceInADaysFolder(Inputs.nameOf(path)).orElse(usual));
      } else {
        // Nothing says which tables it holds, so a fault in it concerns the carried funds too.
        attempt(
            BookKind.POSITIONS,
            path,
            findings,
            () -> visibleSheets(path).forEach(sheet -> byContent(sheet, true)));
      }
    }
  }

  private boolean mayHoldTheJournal(String path) {
    String name = Inputs.nameOf(path).replaceFirst("\\.\\w+$", "");
    return edition.has(Correction.JOURNALS)
        && !ownFiles.containsKey(BookKind.JOURNAL)
        && (carriesAny.getAsBoolean()
            || (BookKind.JOURNAL.isNamedBy(name) && !BookKind.TRADES.isNamedBy(name)));
  }

  /** Names a folder that has the day's date in another spelling, such as 22.05.2026. */
  private Text noFiles(LocalDate day) {
    return inputs.walk("books/").stream()
        .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
        .filter(
            other ->
                DatesInText.of(other.replace('/', ' ')).stream()
                    .anyMatch(date -> date.readings().contains(day)))
        .findFirst()
        .map(other -> text("books.rename-day-folder", other))
        .orElse(text("books.day-folder-empty"));
  }

  List<Found> of(BookKind kind) {
    return tables.stream().filter(found -> found.kind() == kind).toList();
  }

  Map<String, Text> readAs() {
    Map<String, Text> kinds = new LinkedHashMap<>();
    tables.forEach(found -> kinds.put(found.table().file(), found.kind().describe()));
    return kinds;
  }

  /** The errors among them may concern any fund. */
  List<Finding> findings() {
    return findings;
  }

  /** The faults of the files that a carried fund does without. */
  List<Finding> ofCarriedTables() {
    return ofCarriedTables;
  }

  /** The faults of the journal's own files. */
  List<Finding> ofJournal() {
    return ofJournal;
  }

  /** Gives the files that it has passed over. */
  private Map<BookKind, String> passOverExamples(String folder) {
    boolean otherTable =
        inputs.list(folder).stream()
            .anyMatch(
                path ->
                    TABLE_FILE.matcher(path).matches()
                        && !ownFiles.containsValue(path)
                        && !opened.contains(path));
    Map<BookKind, String> examples =
        new ExampleFiles(inputs, edition, ownFiles).givingWay(otherTable);
    if (!examples.isEmpty()) {
      ownFiles.keySet().removeAll(examples.keySet());
      opened.addAll(examples.values());
      findings.add(
          Finding.info(Code.BOOKS_READ, text("books.example-files-unchanged"))
              .at(Origin.of(folder)));
    }
    return examples;
  }

  private List<BookKind> lacking() {
    return Arrays.stream(BookKind.values())
        .filter(kind -> kind.isRequired() && !unreadable.contains(kind) && of(kind).isEmpty())
        .toList();
  }

  private void attempt(BookKind kind, String path, Runnable work) {
    attempt(
        kind,
        path,
        kind.isCarried() ? ofCarriedTables : kind == BookKind.JOURNAL ? ofJournal : findings,
        work);
  }

  private void attempt(BookKind kind, String path, List<Finding> faults, Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      unreadable.add(kind);
      refusal
          .findings()
          .forEach(
              fault ->
                  faults.add(
                      fault
                          .orAt(Origin.of(path))
                          .as(kind.entersPrice() ? Severity.ERROR : Severity.WARNING)));
    }
  }

  private List<Sheet> visibleSheets(String path) {
    opened.add(path);
    List<Sheet> sheets =
        Sheet.all(path, new FileContent(inputs.read(path)), NumberAndDateStyle.ofOwn(path, input))
            .stream()
            .filter(sheet -> !BookSettings.ignores(sheet, input))
            .toList();
    sheets.stream()
        .filter(
            sheet ->
                sheet.isHidden()
                    && edition.has(Correction.BOOKS_AS_KEPT)
                    && !sheet.firstRows().isEmpty())
        .forEach(
            sheet ->
                leaveOut(
                    sheet.origin(), text("books.hidden-sheet", BookSettings.lineToIgnore(sheet))));
    return sheets.stream().filter(sheet -> !sheet.isHidden()).toList();
  }

  private void openOwn(BookKind kind, String path) {
    List<Sheet> sheets = visibleSheets(path);
    boolean asKept = edition.has(Correction.BOOKS_AS_KEPT);
    for (Sheet sheet : sheets) {
      // Pending trades and the day's trades have all the columns of positions.
      boolean mayBeOther = asKept && sheets.size() > 1 && kind == BookKind.POSITIONS;
      Optional<Table> table =
          mayBeOther ? Optional.empty() : sheet.find(List.of(kind.layout(edition)));
      if (table.isPresent()) {
        tables.add(new Found(kind, sheet, table.get()));
      } else if (asKept && sheets.size() > 1 && kind.entersPrice()) {
        byContent(sheet, false);
      }
    }
    if (of(kind).stream().noneMatch(found -> found.sheet().file().equals(path))) {
      throw Tables.noHeader(sheets, kind.layout(edition));
    }
  }

  private void byContent(Sheet sheet, boolean otherFile) {
    List<BookKind> kinds =
        BookKind.candidates(
            sheet.name().isEmpty()
                ? Inputs.nameOf(sheet.file()).replaceFirst("\\.\\w+$", "")
                : sheet.name(),
            edition);
    List<Layout> layouts = kinds.stream().map(kind -> kind.layout(edition)).toList();
    Table table = sheet.find(layouts).orElse(null);
    if (table != null
        && kinds.get(layouts.indexOf(table.layout())) == BookKind.JOURNAL
        && kinds.contains(BookKind.TRADES)
        && JournalColumns.listsOnlyTrades(table)
        && !carriesAny.getAsBoolean()) {
      table = sheet.find(layouts.subList(1, layouts.size())).orElse(null);
    }
    if (table == null) {
      unknownSheets.describe(sheet, layouts).ifPresent(findings::add);
      return;
    }
    BookKind kind = kinds.get(layouts.indexOf(table.layout()));
    String own = ownFiles.getOrDefault(kind, sheet.file());
    if (!own.equals(sheet.file())) {
      leaveOut(sheet.origin(), text("books.table-in-two-files", kind.describe(), own));
      return;
    }
    tables.add(new Found(kind, sheet, table));
    if (otherFile || !ownFiles.containsKey(kind)) {
      findings.add(
          Finding.info(Code.BOOKS_READ, text("books.read-as", kind.describe())).at(sheet.origin()));
    }
  }

  private void leaveOut(Origin place, Text why) {
    findings.add(Finding.warning(Code.UNKNOWN_FILE, why).at(place));
  }
}
