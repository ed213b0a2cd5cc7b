package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.books.BookColumns.CLASS;
import static dev.rayic.ingest.books.BookColumns.COUNTERPARTY;
import static dev.rayic.ingest.books.BookColumns.DECISION;
import static dev.rayic.ingest.books.BookColumns.DESCRIPTION;
import static dev.rayic.ingest.books.BookColumns.REASON;
import static dev.rayic.ingest.books.BookColumns.TRADE_PRICE;
import static dev.rayic.ingest.books.BookColumns.TYPE;
import static dev.rayic.ingest.books.BookColumns.VALUE_DATE;
import static dev.rayic.ingest.table.Columns.AMOUNT;
import static dev.rayic.ingest.table.Columns.CURRENCY;
import static dev.rayic.ingest.table.Columns.FUND;
import static dev.rayic.ingest.table.Columns.INSTRUMENT;
import static dev.rayic.ingest.table.Columns.PRICE;
import static dev.rayic.ingest.table.Columns.QUANTITY;
import static dev.rayic.ingest.table.Columns.TRADE_DATE;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.DatesInText;
import dev.rayic.ingest.table.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The tables of a day's books, in the order in which they are read. The file of each is named after
 * its constant.
 */
enum BookKind {
  POSITIONS,
  BALANCES,
  UNITS,
  PENDING,
  OVERRIDES,
  COLLATERAL,
  TRADES,
  JOURNAL;

  /**
   * For a sheet whose name says nothing: the layouts that ask for more come first. Trades look like
   * positions, so only a name tells them.
   */
  private static final List<BookKind> BY_CONTENT =
      List.of(PENDING, OVERRIDES, COLLATERAL, POSITIONS, UNITS, BALANCES);

  boolean isRequired() {
    return compareTo(UNITS) <= 0;
  }

  /** Whether a fault in it can change a price. */
  boolean entersPrice() {
    return compareTo(OVERRIDES) <= 0 || this == JOURNAL;
  }

  /** Whether the ledger makes this table for a fund that is carried. */
  boolean isCarried() {
    return compareTo(PENDING) <= 0;
  }

  /** Those that a release knew. */
  static List<BookKind> of(Edition edition) {
    return Arrays.stream(values())
        .filter(kind -> kind != JOURNAL || edition.has(Correction.JOURNALS))
        .toList();
  }

  boolean isNamedBy(String name) {
    return DatesInText.without(name).matches(names());
  }

  /** The kinds that a sheet may be, the likeliest first. */
  static List<BookKind> candidates(String name, Edition edition) {
    // A journal has the columns of trades and of positions, and they lack its event.
    Stream<BookKind> named =
        Stream.concat(
            Stream.of(JOURNAL).filter(any -> JOURNAL.isNamedBy(name) || TRADES.isNamedBy(name)),
            Arrays.stream(values()).filter(kind -> kind.isNamedBy(name)));
    return Stream.concat(named, BY_CONTENT.stream())
        .filter(of(edition)::contains)
        .distinct()
        .toList();
  }

  private String names() {
    return switch (this) {
      case POSITIONS -> ".*(position|pozisyon|portfoy|portfolio).*";
      case BALANCES -> ".*(balance|bakiye).*";
      case UNITS -> ".*(units|paysayi).*";
      case PENDING -> ".*(pending|bekleyen|ilerivalor).*";
      case OVERRIDES -> ".*(override|kurulkarar).*";
      case COLLATERAL -> ".*collateral.*";
      case TRADES -> ".*(trades|alimsatim|alissatis|hareketler).*|(gunun|gunluk)?islem(ler|leri)?";
      case JOURNAL -> ".*(journal|hareket|yevmiye).*";
    };
  }

  /** The column that says what a row is of. */
  Column subject() {
    return switch (this) {
      case BALANCES -> TYPE;
      case UNITS -> CLASS;
      case COLLATERAL -> COUNTERPARTY;
      case JOURNAL -> JournalColumns.EVENT;
      default -> INSTRUMENT;
    };
  }

  /** The column that a row of totals adds up. */
  Column figure() {
    return switch (this) {
      case BALANCES, COLLATERAL, JOURNAL -> AMOUNT;
      case UNITS -> BookColumns.UNITS;
      case OVERRIDES -> PRICE;
      default -> QUANTITY;
    };
  }

  Layout layout(Edition edition) {
    Layout meant = asMeant(edition);
    if (!edition.has(Correction.JOURNALS)) {
      return meant;
    }
    return switch (this) {
      case POSITIONS -> meant.andIfPresent(BookColumns.COST, BookColumns.UNIT_COST);
      case BALANCES -> meant.andIfPresent(BookColumns.BALANCE_ACCOUNT, VALUE_DATE);
      default -> meant;
    };
  }

  private Layout asMeant(Edition edition) {
    Layout kept = asKept(edition);
    if (!edition.has(Correction.BOOKS_AS_MEANT)) {
      return kept;
    }
    return switch (this) {
      case POSITIONS ->
          kept.andIfPresent(
              BookColumns.POSITION_SIDE,
              Columns.DEBIT_OR_CREDIT,
              BookColumns.OWN_VALUE,
              BookColumns.RETURNED);
      case BALANCES -> kept.andIfPresent(Columns.DEBIT_OR_CREDIT, Columns.DEBIT, Columns.CREDIT);
      case PENDING -> kept.andIfPresent(Columns.DEBIT_OR_CREDIT);
      case OVERRIDES -> kept.andIfPresent(CURRENCY);
      case UNITS, COLLATERAL, TRADES, JOURNAL -> kept;
    };
  }

  private Layout asKept(Edition edition) {
    Layout first =
        switch (this) {
          case POSITIONS -> Layout.of(FUND, INSTRUMENT, QUANTITY).and(TRADE_DATE, TRADE_PRICE);
          case BALANCES -> Layout.of(FUND, TYPE, CURRENCY, AMOUNT).and(DESCRIPTION);
          case UNITS -> Layout.of(FUND, BookColumns.UNITS).and(CLASS);
          case PENDING ->
              Layout.of(FUND, INSTRUMENT, QUANTITY, TRADE_DATE, VALUE_DATE, AMOUNT).and(CURRENCY);
          case OVERRIDES -> Layout.of(FUND, INSTRUMENT, PRICE, REASON).and(DECISION);
          case COLLATERAL -> Layout.of(FUND, COUNTERPARTY, CURRENCY, AMOUNT);
          case TRADES -> Layout.of(FUND, INSTRUMENT, QUANTITY, PRICE).and(AMOUNT);
          case JOURNAL -> JournalColumns.LAYOUT;
        };
    if (!edition.has(Correction.BOOKS_AS_KEPT)) {
      return first;
    }
    Layout kept =
        (this == BALANCES ? first.mayLack(CURRENCY) : first)
            .mayLack(FUND)
            .being(Layout.Trait.OWN_TOTALS);
    kept = isRequired() ? kept.andIfPresent(BookColumns.DATE, BookColumns.VALUATION_DATE) : kept;
    kept = subject() == INSTRUMENT ? kept.andIfPresent(Columns.ISIN) : kept;
    kept = this == TRADES || this == PENDING ? kept.and(BookColumns.SIDE) : kept;
    return this == POSITIONS
        ? kept.andIfPresent(
            InstrumentColumns.KIND,
            InstrumentColumns.NAME,
            InstrumentColumns.ISSUER,
            CURRENCY,
            InstrumentColumns.START,
            InstrumentColumns.MATURITY,
            InstrumentColumns.RATE_PCT,
            InstrumentColumns.DAY_COUNT,
            InstrumentColumns.ACCRUAL,
            InstrumentColumns.LISTED)
        : kept;
  }

  Text describe() {
    return switch (this) {
      case POSITIONS -> text("common.kind-positions");
      case BALANCES -> text("books.kind-balances");
      case UNITS -> text("books.kind-units");
      case PENDING -> text("common.kind-pending-trades");
      case OVERRIDES -> text("books.kind-overrides");
      case COLLATERAL -> text("books.kind-collateral");
      case TRADES -> text("books.kind-trades");
      case JOURNAL -> text("books.kind-journal");
    };
  }
}
