package dev.rayic.app.inputs;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.SetupException;
import dev.rayic.core.Severity;
import dev.rayic.fund.Books;
import dev.rayic.fund.DayJournal;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.WaitingUpload;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.Source;
import dev.rayic.settings.AppSettings;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which of a day's files are in, what each is read as, and what is wrong in them. The answer
 * is kept until a file changes, and several threads may ask for it.
 */
public final class InspectInputs {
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
      FileListing listing,
      Errors errors,
      List<Finding> findings) {
    public List<InputFile> books() {
      return listing.books();
    }
  }

  /**
   * How many of the findings block, whether an upload waits to replace some of the books, and
   * whether a run would warn of a file among them that it does not read.
   */
  public record Errors(long inBooks, long inJournal, boolean booksWait, boolean booksUnread) {}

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
    List<Finding> ofBooks = new ArrayList<>();
    Map<String, Fund> funds = funds(data, ofBooks);
    Books books = BooksReader.read(folders, data, date, ofBooks::add);
    ofBooks.addAll(faults(books));
    // Before any book is in, that they are missing is no news.
    if (folders.walk(BooksReader.folder(date)).isEmpty()) {
      ofBooks.removeIf(fault -> fault.code() == Code.NO_BOOKS);
    }
    List<CachedMarketFile> market = workspace.market(data).withoutStoring();
    if (!funds.isEmpty()) {
      ofBooks.addAll(new UnknownCodes(data, date, books, market).find());
    }
    List<Finding> ofJournal = faults(books.journal());
    Set<String> carried =
        funds.entrySet().stream()
            .filter(fund -> fund.getValue().isCarriedOn(date))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    FileListing listing =
        new FileListing.Maker(folders, date).of(books, market, data.instruments(), funds.size());
    return new DayFiles(
        data.calendar().isBusinessDay(date),
        data.calendar().isHalfDay(date),
        arrived(market, date),
        funds,
        inBooks(books, carried),
        carried,
        books.journal().present(),
        listing,
        new Errors(
            blocking(ofBooks),
            blocking(ofJournal),
            WaitingUpload.of(folders, date).stream()
                .anyMatch(upload -> upload.path().startsWith("books/")),
            listing.books().stream().anyMatch(file -> isPassedOver(file, ofBooks))),
        Stream.of(
                ofBooks, ofJournal, data.findings(), data.issuers().faults(), faults(market, date))
            .flatMap(List::stream)
            .filter(finding -> finding.severity() != Severity.INFO)
            .sorted(Finding.ORDER)
            .toList());
  }

  private static Map<String, Fund> funds(StaticData data, List<Finding> faults) {
    try {
      return data.funds();
    } catch (SetupException wrong) {
      faults.addAll(wrong.findings());
      return Map.of();
    }
  }

  private static boolean isPassedOver(InputFile file, List<Finding> findings) {
    return file.readAs().isEmpty()
        && findings.stream()
            .anyMatch(
                finding ->
                    finding.severity() == Severity.WARNING
                        && finding.origin().file().equals(file.path()));
  }

  private static long blocking(List<Finding> findings) {
    return findings.stream().filter(Finding::blocks).count();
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

  private static List<Finding> faults(Books books) {
    List<Finding> faults = new ArrayList<>(books.forAll().faults());
    books
        .byFund()
        .forEach((key, book) -> book.faults().forEach(fault -> faults.add(fault.in(key))));
    return faults;
  }

  private static List<Finding> faults(DayJournal day) {
    List<Finding> faults = new ArrayList<>(day.faults());
    day.byFund()
        .forEach((key, journal) -> journal.faults().forEach(fault -> faults.add(fault.in(key))));
    faults.addAll(day.actions().faults());
    return faults;
  }

  private static List<Finding> faults(List<CachedMarketFile> market, LocalDate date) {
    return market.stream()
        .map(CachedMarketFile::summary)
        .filter(file -> !file.isAfter(date))
        .flatMap(file -> file.findings().stream())
        .toList();
  }

  private static Set<Source> arrived(List<CachedMarketFile> market, LocalDate date) {
    return market.stream()
        .flatMap(file -> file.summary().coverage().entrySet().stream())
        .filter(topic -> topic.getValue().containsKey(date))
        .flatMap(topic -> Source.of(topic.getKey()).stream())
        .collect(Collectors.toSet());
  }
}
