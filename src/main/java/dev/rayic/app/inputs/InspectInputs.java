package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.SetupException;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.WaitingUpload;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.FileSummary;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
import dev.rayic.settings.AppSettings;
import dev.rayic.workspace.Workspace;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which of a day's files are in, what each is read as, and what is wrong in them. The answer
 * is kept until a file changes, and several threads may ask for it.
 */
public final class InspectInputs {
  /** {@code readAs} is empty for a file of which nothing is used. */
  public record InputFile(String path, List<Text> readAs, Instant changed) {
    public boolean holdsJournal() {
      Text journal = text("books.kind-journal");
      return readAs.stream()
          .anyMatch(table -> table.equals(journal) || table.values().contains(journal));
    }
  }

  /**
   * A day's inputs.
   *
   * @param arrived the sources whose file of the day is in
   * @param funds those of funds.yml, by key
   * @param inBooks the funds whose books are in; for one that is carried, the journal
   * @param findings the errors and warnings that reading the files gives, before anything is valued
   */
  public record DayFiles(
      boolean businessDay,
      boolean halfDay,
      Set<Source> arrived,
      Map<String, Fund> funds,
      Set<String> inBooks,
      Set<String> carried,
      boolean hasJournal,
      List<InputFile> books,
      List<InputFile> market,
      List<Finding> findings) {}

  private final Map<LocalDate, Map.Entry<List<String>, DayFiles>> known = new ConcurrentHashMap<>();

  public DayFiles run(Workspace workspace, Folders folders, LocalDate date) {
    List<String> stamps =
        Stream.of(
                folders.list(""),
                folders.list(WaitingUpload.FOLDER),
                folders.walk("instruments/"),
                folders.walk("market/"),
                folders.walk(BooksReader.folder(date)),
                folders.walk(Folders.CONFIG),
                folders.list(Folders.USER_CONFIG))
            .flatMap(List::stream)
            .map(path -> path + folders.stamp(path).value())
            .toList();
    known.keySet().removeIf(other -> known.size() > 10 && !other.equals(date));
    // Those who ask for a day at once share one reading of its files.
    return known
        .compute(
            date,
            (same, last) ->
                last != null && last.getKey().equals(stamps)
                    ? last
                    : Map.entry(stamps, read(workspace, folders, date)))
        .getValue();
  }

  private static DayFiles read(Workspace workspace, Folders folders, LocalDate date) {
    StaticData data = AppSettings.load(folders);
    List<Finding> findings = new ArrayList<>();
    Map<String, Fund> funds = Map.of();
    try {
      funds = data.funds();
    } catch (SetupException wrong) {
      findings.addAll(wrong.findings());
    }
    Books books = BooksReader.read(folders, data, date, findings::add);
    List<String> bookFiles = folders.walk(BooksReader.folder(date));
    findings.addAll(faults(books, bookFiles.isEmpty()));
    Set<String> carried =
        funds.entrySet().stream()
            .filter(fund -> fund.getValue().isCarriedOn(date))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    requireNonNull(data.instruments());
    findings.addAll(data.findings());
    findings.addAll(data.issuers().faults());
    List<CachedMarketFile> market = workspace.market(data).withoutStoring();
    market.forEach(file -> findings.addAll(faults(file.summary(), date)));
    return new DayFiles(
        data.calendar().isBusinessDay(date),
        data.calendar().isHalfDay(date),
        arrived(market, date),
        funds,
        inBooks(books, carried),
        carried,
        books.journal().present(),
        Stream.concat(
                bookFiles.stream(),
                folders.list("").stream()
                    .filter(path -> books.journal().present() && DeskTables.isActions(path)))
            .map(path -> new InputFile(path, readAs(books, path), folders.stamp(path).changed()))
            .toList(),
        market.stream().flatMap(file -> listed(file, folders, date).stream()).toList(),
        findings.stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .sorted(Finding.ORDER)
            .toList());
  }

  private static Set<String> inBooks(Books books, Set<String> carried) {
    return books.byFund().entrySet().stream()
        .filter(
            book ->
                carried.contains(book.getKey())
                    ? books.journal().present()
                    : book.getValue().faults().stream()
                        .noneMatch(fault -> fault.code() == Code.NO_BOOKS))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** Before any book is in, that they are missing is no news. */
  private static List<Finding> faults(Books books, boolean noFiles) {
    List<Finding> faults = new ArrayList<>(books.forAll().faults());
    books
        .byFund()
        .forEach((key, book) -> book.faults().forEach(fault -> faults.add(fault.in(key))));
    faults.addAll(books.journal().faults());
    books
        .journal()
        .byFund()
        .forEach((key, journal) -> journal.faults().forEach(fault -> faults.add(fault.in(key))));
    faults.addAll(books.journal().actions().faults());
    faults.removeIf(fault -> noFiles && fault.code() == Code.NO_BOOKS);
    return faults;
  }

  private static List<Text> readAs(Books books, String path) {
    if (DeskTables.isActions(path)) {
      return List.of(text("web.corporate-actions"));
    }
    return books.readAs().entrySet().stream()
        .filter(table -> (table.getKey() + "!").startsWith(path + "!"))
        .map(
            table ->
                table.getKey().equals(path)
                    ? table.getValue()
                    : text(
                        "{0}: {1}", table.getKey().substring(path.length() + 1), table.getValue()))
        .toList();
  }

  private static List<Finding> faults(FileSummary file, LocalDate date) {
    return file.isAfter(date) ? List.of() : file.findings();
  }

  private static Set<Source> arrived(List<CachedMarketFile> market, LocalDate date) {
    return market.stream()
        .flatMap(file -> file.summary().coverage().entrySet().stream())
        .filter(topic -> topic.getValue().containsKey(date))
        .flatMap(topic -> Source.of(topic.getKey()).stream())
        .collect(Collectors.toSet());
  }

  /** A market file is listed if it has rows of the day, or a fault. */
  private static Optional<InputFile> listed(
      CachedMarketFile file, Folders folders, LocalDate date) {
    List<Text> readAs = new ArrayList<>();
    file.summary()
        .coverage()
        .forEach(
            (topic, days) -> {
              if (days.containsKey(date)) {
                Text source =
                    Source.of(topic).map(Labels::of).orElse(text("app.other-market-data"));
                readAs.add(text("app.input-row-count", source, days.get(date)));
              }
            });
    boolean sound =
        faults(file.summary(), date).stream().allMatch(fault -> fault.severity() == Severity.INFO);
    return readAs.isEmpty() && sound
        ? Optional.empty()
        : Optional.of(new InputFile(file.name(), readAs, folders.stamp(file.name()).changed()));
  }
}
