package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.fund.JournalRow;
import dev.rayic.ingest.setup.DebtRows;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Margin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one row of the journal as its event. */
final class JournalEntryReader {

  private final Row row;
  private final DayBooks books;
  private final InstrumentCodes codes;
  private final JournalRow.Head head;

  private final Map<String, Instrument> defined;

  /** {@code defined} gathers the instruments that the day's rows define. */
  JournalEntryReader(
      Row row, DayBooks books, InstrumentCodes codes, Map<String, Instrument> defined) {
    this.defined = defined;
    this.row = row;
    this.books = books;
    this.codes = codes;
    this.head =
        new JournalRow.Head(
            row.constant(JournalColumns.EVENT, JournalRow.Event.class),
            row.words(BookColumns.DESCRIPTION),
            row.origin());
  }

  JournalRow read() {
    refuseIfOfAnotherDay();
    refuseLostFigures();
    return switch (head.event()) {
      case BUY, SELL -> dealing();
      case LEND, BORROW -> loan();
      case SUBSCRIBE, REDEEM -> order();
      case PAY, COLLECT -> {
        refuseLaterValueDate();
        yield new JournalRow.Settling(
            head,
            mapped(JournalColumns.ACCOUNT),
            row.has(Columns.AMOUNT) ? row.positive(Columns.AMOUNT) : null,
            currency());
      }
      case EXPENSE, INCOME ->
          new JournalRow.CashItem(
              head,
              row.code(JournalColumns.ACCOUNT),
              row.has(Columns.INSTRUMENT) ? codes.key(row) : "",
              signed(row.positive(Columns.AMOUNT)),
              whole(RowCurrency.of(row, Columns.AMOUNT)),
              valueDate());
      case RECEIVE, DELIVER -> transfer();
      case PAYMENT ->
          new JournalRow.Payment(
              head,
              codes.key(row),
              row.number(Columns.AMOUNT),
              figure(Columns.QUANTITY),
              whole(currency()),
              valueDate());
    };
  }

  private JournalRow dealing() {
    String key = instrument();
    BigDecimal amount = figure(Columns.AMOUNT);
    // Collateral is counted in money, so its amount is its quantity.
    BigDecimal quantity =
        readAsMargin(key) && amount != null && !row.has(Columns.QUANTITY)
            ? amount
            : row.positive(Columns.QUANTITY);
    return new JournalRow.Dealing(
        head,
        key,
        signed(quantity),
        figure(Columns.PRICE),
        amount,
        costs(),
        currency(),
        valueDate());
  }

  private JournalRow transfer() {
    refuseLaterValueDate();
    String key = instrument();
    readAsMargin(key);
    return new JournalRow.Transfer(
        head, key, signed(row.positive(Columns.QUANTITY)), figure(Columns.PRICE));
  }

  /**
   * Collateral needs no row in instruments/, if it has the usual code or the row gives its kind: it
   * is then defined here.
   */
  private boolean readAsMargin(String key) {
    if (books.instruments().defines(key)) {
      return books.instruments().rows().get(key) instanceof Margin;
    }
    boolean named =
        key.equals(PositionRows.MARGIN_CODE)
            || TurkishTerms.parse(Kind.class, row.words(InstrumentColumns.KIND))
                .equals(Optional.of(Kind.MARGIN));
    if (named) {
      defined.putIfAbsent(
          key,
          new Margin(
              new Identity(
                  key,
                  Kind.MARGIN,
                  "",
                  currency().isEmpty() ? Currencies.LIRA : currency(),
                  "",
                  "",
                  "",
                  row.origin())));
    }
    return named;
  }

  private JournalRow loan() {
    refuseLaterValueDate();
    Column figure =
        row.has(Columns.AMOUNT) || !row.has(Columns.QUANTITY) ? Columns.AMOUNT : Columns.QUANTITY;
    BigDecimal principal = row.positive(figure);
    BigDecimal quantity = figure(Columns.QUANTITY);
    if (quantity != null && quantity.compareTo(principal) != 0) {
      throw row.fault(Columns.QUANTITY, text("ledger.two-principals"));
    }
    return new JournalRow.Loan(
        head,
        deal(figure),
        head.event() == JournalRow.Event.BORROW ? principal.negate() : principal,
        costs());
  }

  /** A deal that has a row in instruments/ needs no terms here, and may have no others. */
  private Deal deal(Column figure) {
    String code = row.code(Columns.INSTRUMENT);
    if (!(books.instruments().find(code).orElse(null) instanceof Deal listed)) {
      return DebtRows.deal(
          row,
          new Identity(
              code,
              dealKind(code),
              "",
              RowCurrency.of(row, figure),
              row.words(InstrumentColumns.ISSUER),
              "",
              "",
              row.origin()),
          books.date());
    }
    LocalDate maturity = row.optionalDate(InstrumentColumns.MATURITY);
    BigDecimal rate = row.optionalNumber(InstrumentColumns.RATE_PCT);
    if ((maturity != null && !maturity.equals(listed.maturity()))
        || (rate != null && rate.compareTo(listed.ratePct()) != 0)
        || !List.of("", listed.currency()).contains(currency())) {
      throw new Refusal(
          Code.CONFLICTING_DATA,
          text("books.deal-terms-conflict", code, listed.identity().origin().describe()),
          row.origin());
    }
    return listed;
  }

  private Kind dealKind(String code) {
    Function<String, Optional<Kind>> deal =
        written -> TurkishTerms.parse(Kind.class, written).filter(Kind::isDeal);
    return deal.apply(code)
        .filter(any -> !row.has(InstrumentColumns.KIND))
        .orElseGet(
            () ->
                row.parsed(
                    InstrumentColumns.KIND,
                    deal,
                    Arrays.stream(Kind.values())
                        .filter(Kind::isDeal)
                        .map(Kind::label)
                        .collect(Collectors.joining(", "))));
  }

  private JournalRow order() {
    if (row.has(BookColumns.UNITS) && figure(Columns.QUANTITY) != null) {
      throw notTaken(BookColumns.UNITS);
    }
    return new JournalRow.UnitOrder(
        head,
        Names.key(mapped(BookColumns.CLASS)),
        mapped(JournalColumns.INVESTOR),
        signed(row.positive(row.has(BookColumns.UNITS) ? BookColumns.UNITS : Columns.QUANTITY)),
        figure(Columns.PRICE),
        figure(Columns.AMOUNT),
        currency(),
        valueDate());
  }

  /** A quantity or a price that shows a currency or a weight must show its instrument's. */
  private String instrument() {
    String key = codes.key(row);
    if (!Currencies.isIso(key) || books.instruments().defines(key)) {
      RowCurrency.refuseIfNotOf(key, books.instruments(), row, Columns.QUANTITY);
      RowCurrency.refuseIfNotOf(key, books.instruments(), row, Columns.PRICE);
    } else {
      RowCurrency.inGramsIfMetal(row, Columns.QUANTITY, key);
      row.denomination(Columns.QUANTITY).refuseUnlessIn(List.of(key));
      row.denomination(Columns.PRICE)
          .refuseUnlessIn(List.of(currency().isEmpty() ? Currencies.LIRA : currency()));
    }
    return key;
  }

  /** Of the row's money. Empty if it states none. */
  private String currency() {
    Optional<String> ofAmount = row.denomination(Columns.AMOUNT).stated();
    ofAmount.ifPresent(
        currency -> row.denomination(JournalColumns.COSTS).refuseUnlessIn(List.of(currency)));
    return ofAmount.or(() -> row.denomination(JournalColumns.COSTS).shown()).orElse("");
  }

  /** No bank keeps an account in pence. */
  private String whole(String currency) {
    if (!currency.equals(Currencies.whole(currency))) {
      throw row.fault(
          Columns.AMOUNT, text("ledger.money-in-minor-unit", Currencies.whole(currency)));
    }
    return currency;
  }

  private BigDecimal costs() {
    return Objects.requireNonNullElse(figure(JournalColumns.COSTS), Money.ZERO);
  }

  /** Ledgers write 0 or a dash for none. */
  private @Nullable BigDecimal figure(Column column) {
    return row.isDash(column) ? null : row.price(column);
  }

  private String mapped(Column column) {
    return row.has(column) ? row.code(column) : "";
  }

  private BigDecimal signed(BigDecimal figure) {
    return switch (head.event()) {
      case SELL, REDEEM, EXPENSE, DELIVER -> figure.negate();
      default -> figure;
    };
  }

  private @Nullable LocalDate valueDate() {
    LocalDate date = row.optionalDate(BookColumns.VALUE_DATE);
    if (date != null && date.isBefore(books.date())) {
      throw row.fault(BookColumns.VALUE_DATE, text("ledger.value-date-past", date, books.date()));
    }
    return date;
  }

  private void refuseLaterValueDate() {
    LocalDate date = valueDate();
    if (date != null && date.isAfter(books.date())) {
      throw row.fault(BookColumns.VALUE_DATE, text("ledger.booked-on-the-day", date));
    }
  }

  private void refuseIfOfAnotherDay() {
    if (row.has(JournalColumns.DAY)
        && !row.possibleDates(JournalColumns.DAY).contains(books.date())) {
      throw row.fault(JournalColumns.DAY, text("ledger.row-of-another-day", books.date()));
    }
  }

  private void refuseLostFigures() {
    List<Column> taken = JournalColumns.figuresOf(head.event());
    for (Column column : JournalColumns.FIGURES) {
      if (row.has(column) && !taken.contains(column) && figure(column) != null) {
        throw notTaken(column);
      }
    }
  }

  private Refusal notTaken(Column column) {
    return row.fault(column, text("ledger.figure-not-taken", row.words(JournalColumns.EVENT)));
  }
}
