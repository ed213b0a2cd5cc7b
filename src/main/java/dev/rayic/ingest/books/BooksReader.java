package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Collateral;
import dev.rayic.fund.DayJournal;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.PriceOverride;
import dev.rayic.fund.Provisions;
import dev.rayic.fund.StandingOverrides;
import dev.rayic.fund.Trade;
import dev.rayic.fund.Units;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.file.WaitingUpload;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.instrument.Instrument;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * books/YYYY-MM-DD/. A faulty row blocks its own fund; a faulty file, or a row that names no fund,
 * blocks all.
 */
public final class BooksReader {
  /**
   * The board's prices that were entered at the desk. They are read beside the user's own, whatever
   * form those have.
   */
  public static final String DESK_OVERRIDES = BookFiles.DESK_OVERRIDES;

  /**
   * The rows of the journal that were entered at the desk. They too are read beside the user's own.
   */
  public static final String DESK_JOURNAL = BookFiles.DESK_JOURNAL;

  private final Inputs inputs;
  private final DayBooks books;
  private final BookFiles files;
  private final List<Finding> strays;
  private final InstrumentCodes codes;
  private final StandingEntries standing;
  private final Map<String, List<Finding>> faultyOverrides = new HashMap<>();

  private BooksReader(Inputs inputs, DayBooks books) {
    this.books = books;
    this.inputs = inputs;
    this.files =
        new BookFiles(
            inputs,
            books.input(),
            books.date(),
            code -> books.funds().contains(code),
            () -> !books.carried().isEmpty());
    this.strays = StrayFiles.find(inputs);
    this.codes = new InstrumentCodes(books);
    this.standing = new StandingEntries(inputs, books, codes);
  }

  public static String folder(LocalDate date) {
    return "books/" + date + "/";
  }

  /** The last day before a date that has books. */
  public static Optional<LocalDate> lastDay(Inputs inputs, LocalDate before) {
    return inputs.walk("books/").stream()
        .flatMap(path -> Setting.parseDate(path.split("/", -1)[1]).stream())
        .filter(before::isAfter)
        .max(Comparator.naturalOrder());
  }

  /**
   * Whether a file has a table of one of the books. With {@code holdingsAlone}, only positions,
   * prices or a journal count.
   */
  public static boolean holdsBooks(
      String name, FileContent content, Settings input, boolean holdingsAlone) {
    List<Layout> layouts =
        (holdingsAlone
                ? Stream.of(BookKind.POSITIONS, BookKind.OVERRIDES, BookKind.JOURNAL)
                : Arrays.stream(BookKind.values()))
            .map(kind -> kind.layout(Edition.LATEST))
            .toList();
    try {
      return Sheet.all(name, content, NumberAndDateStyle.ofOwn(name, input)).stream()
          .anyMatch(
              sheet ->
                  sheet.find(layouts).isPresent()
                      || (!holdingsAlone
                          && !sheet.isWebPage()
                          && SheetContent.mayHoldBooks(sheet, code -> false)));
    } catch (Refusal unreadable) {
      return false;
    }
  }

  /** {@code noted} hears the findings that belong to no one fund. */
  public static Books read(
      Inputs inputs, StaticData data, LocalDate date, Consumer<Finding> noted) {
    WaitingUpload.of(data.inputs(), date).forEach(upload -> noted.accept(upload.warning()));
    return new BooksReader(inputs, new DayBooks(data, date, noted)).read();
  }

  /** What reading a day's books finds, of any fund or of none. */
  public static Stream<Finding> findings(StaticData data, LocalDate date) {
    List<Finding> found = new ArrayList<>();
    Books books = read(data.inputs(), data, date, found::add);
    found.addAll(books.forAll().faults());
    books.byFund().values().forEach(book -> found.addAll(book.faults()));
    return found.stream();
  }

  private Books read() {
    files.ofCarriedTables().forEach(finding -> books.tell("", finding));
    PositionRows positions = new PositionRows(books, codes);
    read(BookKind.POSITIONS, positions);
    read(BookKind.BALANCES, new BalanceRows(books));
    read(BookKind.UNITS, this::units);
    read(BookKind.PENDING, this::pending);
    books.examples().refuseInRealFunds(books::tell);
    ControlBooks.setApart(books);
    files.findings().forEach(finding -> books.tell("", finding));
    strays.forEach(finding -> books.tell("", finding));
    read(BookKind.OVERRIDES, this::override);
    read(BookKind.COLLATERAL, this::collateral);
    boolean listsTrades = read(BookKind.TRADES, this::trade);
    DayJournal journal = journal(positions.defined());
    StandingOverrides overrides = standing.overrides(faultyOverrides);
    Provisions provisions = standing.provisions();
    positions.refuseUnknown(provisions);
    SortedMap<String, Book> byFund = new TreeMap<>();
    books.byFund().forEach((fund, book) -> byFund.put(fund, book.build()));
    return new Books(
        byFund,
        books.book("").build(),
        faultyOverrides,
        listsTrades,
        codes.with(positions.defined()),
        provisions,
        overrides,
        files.readAs(),
        journal,
        books.unheld());
  }

  private DayJournal journal(Map<String, Instrument> defined) {
    boolean present = !files.of(BookKind.JOURNAL).isEmpty() || !files.ofJournal().isEmpty();
    if (!present) {
      return DayJournal.NONE;
    }
    JournalRows rows = new JournalRows(books, codes, defined);
    files.ofJournal().forEach(fault -> rows.tell("", fault));
    read(BookKind.JOURNAL, rows, rows::tell);
    files.of(BookKind.JOURNAL).stream()
        .map(BookFiles.Found::sheet)
        .filter(books::isCopyOfTheDayBefore)
        .map(Sheet::file)
        .distinct()
        .forEach(rows::warnOfCopy);
    return rows.journal(true, ActionsReader.read(inputs, books, codes));
  }

  /** It says whether the kind has a table, and all of them could be read. */
  private boolean read(BookKind kind, BookRows rows) {
    return read(kind, rows, books::tell);
  }

  private boolean read(BookKind kind, BookRows rows, BiConsumer<String, Finding> told) {
    List<BookFiles.Found> tables = files.of(kind);
    List<Sheet> sheets = tables.stream().map(BookFiles.Found::sheet).toList();
    Map<List<String>, Origin> seen = tables.size() > 1 ? new HashMap<>() : null;
    boolean[] whole = {!tables.isEmpty()};
    BiConsumer<String, Finding> tell =
        (fund, finding) -> {
          whole[0] &= !finding.blocks();
          // A table that enters no price holds none back.
          told.accept(
              kind.entersPrice() ? fund : "",
              kind.entersPrice() || !finding.blocks() ? finding : finding.as(Severity.WARNING));
        };
    for (BookFiles.Found found : tables) {
      try {
        if (seen != null && BookDates.givesWay(found.sheet(), sheets, books.date())) {
          tell.accept(
              "",
              Finding.info(Code.BOOKS_READ, text("books.other-day-not-read"))
                  .at(found.sheet().origin()));
        } else {
          new BookTable(books, found, rows, seen, tell)
              .read((fund, faulty) -> reject(kind, fund, faulty.getKey(), faulty.getValue(), tell));
        }
      } catch (Refusal refusal) {
        refusal.findings().forEach(fault -> tell.accept("", fault.orAt(found.sheet().origin())));
      }
    }
    rows.finish();
    return whole[0];
  }

  private void reject(
      BookKind kind, String fund, Row row, List<Finding> faults, BiConsumer<String, Finding> tell) {
    String instrument = row.owner(Columns.INSTRUMENT);
    if (fund.isEmpty() && kind == BookKind.OVERRIDES && !instrument.isEmpty()) {
      faultyOverrides
          .computeIfAbsent(codes.key(instrument), any -> new ArrayList<>())
          .addAll(faults);
    } else {
      faults.forEach(fault -> tell.accept(fund, fault));
    }
  }

  private BigDecimal units(String fund, Row row) {
    Units units =
        new Units(
            row.has(BookColumns.CLASS) ? row.key(BookColumns.CLASS) : "",
            row.number(BookColumns.UNITS),
            row.origin());
    if (books.asKept() || !row.whole().isTotal()) {
      books.book(fund).units.add(units);
    }
    return units.count();
  }

  private BigDecimal pending(String fund, Row row) {
    BigDecimal quantity = row.number(Columns.QUANTITY);
    if (quantity.signum() == 0) {
      throw row.fault(Columns.QUANTITY, text("books.trade-needs-quantity"));
    }
    PendingTrade trade =
        new PendingTrade(
            codes.key(row),
            TradesReader.quantity(row),
            row.date(Columns.TRADE_DATE),
            row.date(BookColumns.VALUE_DATE),
            row.positive(Columns.AMOUNT),
            row.denomination(Columns.AMOUNT).stated().orElse(""),
            row.origin());
    RowCurrency.refuseIfNotOf(trade.instrument(), books.instruments(), row, Columns.QUANTITY);
    // A purchase debits the securities and credits the money, so the mark cannot tell the side.
    if (row.has(Columns.DEBIT_OR_CREDIT) && !row.has(BookColumns.SIDE) && trade.isPurchase()) {
      throw row.fault(Columns.DEBIT_OR_CREDIT, text("books.trade-side-unclear"));
    }
    books.book(fund).pending.add(trade);
    return quantity;
  }

  private BigDecimal override(String fund, Row row) {
    BigDecimal price = row.number(Columns.PRICE);
    PriceOverride override =
        new PriceOverride(
            codes.key(row),
            price,
            StandingEntries.reason(row),
            row.words(BookColumns.DECISION),
            row.origin());
    RowCurrency.refuseIfPriceIsNotOf(override.instrument(), books.instruments(), row);
    PriceOverride other = books.book(fund).overrides.putIfAbsent(override.instrument(), override);
    if (other != null) {
      throw row.fault(
          Columns.INSTRUMENT,
          text("books.overridden-twice", override.instrument(), other.origin().row()));
    }
    return price;
  }

  private BigDecimal collateral(String fund, Row row) {
    Collateral given =
        new Collateral(
            row.code(BookColumns.COUNTERPARTY),
            row.denomination(Columns.AMOUNT)
                .stated()
                .orElseGet(() -> row.currency(Columns.CURRENCY)),
            row.positive(Columns.AMOUNT));
    knownBook(fund, row).collateral.add(given);
    return given.amount();
  }

  private BigDecimal trade(String fund, Row row) {
    Trade trade = TradesReader.trade(codes.key(row), books.instruments(), row);
    knownBook(fund, row).trades.add(trade);
    // A row of totals adds the quantities up as they are written.
    return row.number(Columns.QUANTITY);
  }

  private Book.Builder knownBook(String fund, Row row) {
    Book.Builder book = books.byFund().get(fund);
    if (book == null) {
      throw row.fault(Columns.FUND, text("books.code-has-no-row", fund));
    }
    return book;
  }
}
