package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.table.Columns.AMOUNT;
import static dev.rayic.ingest.table.Columns.CURRENCY;
import static dev.rayic.ingest.table.Columns.FUND;
import static dev.rayic.ingest.table.Columns.INSTRUMENT;
import static dev.rayic.ingest.table.Columns.PRICE;
import static dev.rayic.ingest.table.Columns.QUANTITY;
import static dev.rayic.ingest.table.Columns.TRADE_DATE;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Collateral;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.PriceOverride;
import dev.rayic.fund.Trade;
import dev.rayic.fund.Units;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * books/YYYY-MM-DD/. A faulty row blocks its own fund; a faulty file, or a row that names no fund,
 * blocks all.
 */
public final class BooksReader {
  private static final Column TRADE_PRICE = Column.number("trade_price", "işlem fiyatı");
  private static final Column VALUE_DATE = Column.date("value_date", "valör", "valör tarihi");
  private static final Column TYPE = Column.words("type", "tür", "tip", "hesap türü");
  private static final Column DESCRIPTION = Column.words("description", "açıklama");
  private static final Column UNITS =
      Column.amount("units", "pay sayısı", "pay adedi", "tedavüldeki pay sayısı");
  private static final Column CLASS = Column.words("class", "grup", "pay grubu");
  private static final Column REASON = Column.words("reason", "gerekçe", "neden");
  private static final Column COUNTERPARTY = Column.words("counterparty", "karşı taraf");
  private static final Column DECISION = Column.words("decision", "karar", "karar no");

  private final Inputs inputs;
  private final Settings input;
  private final String folder;
  private final LocalDate date;
  private final Map<String, Book> byFund = new HashMap<>();
  private final Book forAll = Book.empty();
  private final Map<String, List<Finding>> faultyOverrides = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  /** One string for each instrument, however many lots name it. */
  private final Map<String, String> keys = new HashMap<>();

  private BooksReader(Inputs inputs, Settings input, LocalDate date) {
    this.inputs = inputs;
    this.input = input;
    this.folder = folder(date);
    this.date = date;
  }

  public static String folder(LocalDate date) {
    return "books/" + date + "/";
  }

  public static Books read(Inputs inputs, Settings input, LocalDate date, Consumer<Finding> noted) {
    return new BooksReader(inputs, input, date).read(noted);
  }

  private Books read(Consumer<Finding> noted) {
    String positions =
        audited(
            "positions",
            Layout.of(FUND, INSTRUMENT, QUANTITY).and(TRADE_DATE, TRADE_PRICE),
            new BookTableAudit(QUANTITY, noted),
            this::position);
    // Balances are in several currencies and of both signs, so only a plain total of them can be
    // checked.
    audited(
        "balances",
        Layout.of(FUND, TYPE, CURRENCY, AMOUNT).and(DESCRIPTION),
        new BookTableAudit(
            AMOUNT,
            finding -> {
              if (byFund.values().stream()
                  .flatMap(book -> book.balances().stream())
                  .allMatch(
                      row -> !row.type().isOwed() && row.currency().equals(Currencies.LIRA))) {
                noted.accept(finding);
              }
            }),
        this::balance);
    audited(
        "units", Layout.of(FUND, UNITS).and(CLASS), new BookTableAudit(UNITS, noted), this::units);
    table(
        "pending",
        false,
        Layout.of(FUND, INSTRUMENT, QUANTITY, TRADE_DATE, VALUE_DATE, AMOUNT).and(CURRENCY),
        this::pending);
    table(
        "overrides",
        false,
        Layout.of(FUND, INSTRUMENT, PRICE, REASON).and(DECISION),
        this::override);
    sideTable(
        "collateral", Layout.of(FUND, COUNTERPARTY, CURRENCY, AMOUNT), this::addCollateral, noted);
    boolean listsTrades =
        sideTable(
            "trades", Layout.of(FUND, INSTRUMENT, QUANTITY, PRICE).and(AMOUNT), this::trade, noted);
    inputs.list(folder).stream()
        .filter(path -> !used.contains(path))
        .forEach(
            path ->
                noted.accept(
                    Finding.warning(
                            Code.UNKNOWN_FILE,
                            text(
                                "This file is not read. The books are positions, balances, units, pending, overrides, collateral and trades, as .csv or .xlsx."))
                        .at(Origin.of(path))));
    return new Books(positions, new TreeMap<>(byFund), forAll, faultyOverrides, listsTrades);
  }

  private String audited(
      String name, Layout layout, BookTableAudit audit, Function<Row, BigDecimal> each) {
    String path =
        table(
            name,
            true,
            input.get(Edition.SETTING).has(Correction.BOOK_DATES)
                ? layout.and(BookTableAudit.DATE)
                : layout,
            row -> audit.read(row, each));
    try {
      audit.refuseAnotherDay(date);
    } catch (Refusal refusal) {
      forAll.faults().addAll(refusal.findings());
    }
    return path;
  }

  private String table(String name, boolean required, Layout layout, Consumer<Row> each) {
    String path = folder + name + ".csv";
    try {
      Optional<String> found = inputs.table(folder, name);
      if (found.isPresent()) {
        path = found.get();
        used.add(path);
        Tables.read(
            inputs,
            path,
            input,
            layout,
            each,
            (row, faults) -> reject(row, faults, name.equals("overrides")));
      } else if (required) {
        throw new Refusal(
            Code.NO_BOOKS,
            text(
                "The file is missing. Export it from the ledger; if it has no rows, it needs only its header."),
            Origin.of(path));
      }
    } catch (Refusal refusal) {
      forAll.faults().addAll(refusal.findings());
    }
    return path;
  }

  /**
   * A table that enters no price, so that its faults are only warnings. It says whether the table
   * is there and whole.
   */
  private boolean sideTable(
      String name, Layout layout, Consumer<Row> each, Consumer<Finding> noted) {
    List<Finding> faults = new ArrayList<>();
    Optional<String> path = Optional.empty();
    try {
      path = inputs.table(folder, name);
      path.ifPresent(
          found -> {
            used.add(found);
            Tables.read(inputs, found, input, layout, each, (row, ofRow) -> faults.addAll(ofRow));
          });
    } catch (Refusal refusal) {
      faults.addAll(refusal.findings());
    }
    faults.forEach(fault -> noted.accept(fault.as(Severity.WARNING)));
    return path.isPresent() && faults.isEmpty();
  }

  private void trade(Row row) {
    BigDecimal amount = row.optionalNumber(AMOUNT);
    knownBook(row)
        .trades()
        .add(
            new Trade(
                row.key(INSTRUMENT),
                row.number(QUANTITY),
                row.number(PRICE),
                amount == null || amount.signum() == 0 ? null : amount.abs(),
                row.origin()));
  }

  private void addCollateral(Row row) {
    knownBook(row)
        .collateral()
        .add(new Collateral(row.code(COUNTERPARTY), row.currency(CURRENCY), row.positive(AMOUNT)));
  }

  private Book knownBook(Row row) {
    Book book = byFund.get(row.key(FUND));
    if (book == null) {
      throw row.fault(
          FUND, text("{0} has no other row in the books. Correct the code.", row.key(FUND)));
    }
    return book;
  }

  private void reject(Row row, List<Finding> faults, boolean isOverride) {
    String fund = row.owner(FUND);
    if (fund.isEmpty() && isOverride && !row.owner(INSTRUMENT).isEmpty()) {
      faultyOverrides
          .computeIfAbsent(row.owner(INSTRUMENT), any -> new ArrayList<>())
          .addAll(faults);
    } else {
      (fund.isEmpty() ? forAll : book(fund)).faults().addAll(faults);
    }
  }

  private Book book(String fund) {
    Book known = byFund.get(fund);
    return known != null ? known : byFund.computeIfAbsent(fund, any -> Book.empty());
  }

  private BigDecimal position(Row row) {
    String fund = row.key(FUND);
    String code = row.code(INSTRUMENT);
    String instrument = keys.get(code);
    instrument = instrument != null ? instrument : keys.computeIfAbsent(code, Names::key);
    Position lot =
        new Position(
            instrument,
            row.number(QUANTITY),
            row.optionalDate(TRADE_DATE),
            tradePrice(row),
            row.number());
    book(fund).positions().add(lot);
    return lot.quantity();
  }

  /** Ledgers write 0 for none. A swap's may be negative. */
  private static @Nullable BigDecimal tradePrice(Row row) {
    BigDecimal price = row.optionalNumber(TRADE_PRICE);
    return price == null || price.signum() == 0 ? null : price;
  }

  private BigDecimal balance(Row row) {
    String fund = row.key(FUND);
    Balance balance =
        new Balance(
            row.constant(TYPE, Balance.Type.class),
            row.currency(CURRENCY),
            row.number(AMOUNT),
            row.words(DESCRIPTION),
            row.origin());
    book(fund).balances().add(balance);
    return balance.amount();
  }

  private BigDecimal units(Row row) {
    Units units = new Units(row.has(CLASS) ? row.key(CLASS) : "", row.number(UNITS), row.origin());
    if (row.isTotal()) {
      return BigDecimal.ZERO;
    }
    book(row.key(FUND)).units().add(units);
    return units.count();
  }

  private void pending(Row row) {
    BigDecimal quantity = row.number(QUANTITY);
    if (quantity.signum() == 0) {
      throw row.fault(
          QUANTITY, text("A trade needs a quantity: above zero for a purchase, below for a sale."));
    }
    PendingTrade trade =
        new PendingTrade(
            row.key(INSTRUMENT),
            quantity,
            row.date(TRADE_DATE),
            row.date(VALUE_DATE),
            row.positive(AMOUNT),
            row.has(CURRENCY) ? row.currency(CURRENCY) : "",
            row.origin());
    book(row.key(FUND)).pending().add(trade);
  }

  private void override(Row row) {
    BigDecimal price = row.number(PRICE);

    if (!row.has(REASON)) {
      throw row.fault(REASON, text("A value is needed. Fill it in."));
    }
    PriceOverride override =
        new PriceOverride(
            row.key(INSTRUMENT), price, row.words(REASON), row.words(DECISION), row.origin());
    PriceOverride other =
        (row.has(FUND) ? book(row.key(FUND)) : forAll)
            .overrides()
            .putIfAbsent(override.instrument(), override);
    if (other != null) {
      throw row.fault(
          INSTRUMENT,
          text(
              "{0} is overridden in row {1} too. Keep one of the two rows.",
              override.instrument(), other.origin().row()));
    }
  }
}
