package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.fund.Book;
import dev.rayic.fund.Journal;
import dev.rayic.nav.Priced;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * What the ledger has made of a fund's day. The ways to make one are the ledger's ways in.
 *
 * @param book the one to price, with the ledger's findings among its faults
 */
public record KeptDay(Book book, ClosingBooks closing, Movements movements, OwnInstruments own) {

  /** The day's supplied books start the ledger afresh. */
  public static KeptDay opened(LedgerDay day) {
    ClosingBooks closing = OpeningBooks.of(day.rows(), day);
    Movements movements =
        new Accounts(closing, day.date())
            .movements(null, List.of(), CashForecast.of(day, closing), day);
    Book.Builder book = day.rows().toBuilder();
    book.faults.addAll(day.findings());
    CashForecast.warnings(movements.ladder()).stream()
        .filter(warning -> warning.code() == Code.CASH_SHORT)
        .forEach(book.faults::add);
    return new KeptDay(book.build(), closing, movements, day.ownInstruments(closing));
  }

  /** An earlier day's supplied books, for a day that was priced before the fund was carried. */
  public static ClosingBooks asOpening(Book earlier, OwnInstruments own, LedgerDay day) {
    LedgerDay then = day.asSupplied();
    then.remember(own);
    return OpeningBooks.of(earlier, then);
  }

  /** The carried books are priced, and any supplied ones are only compared with them. */
  public static KeptDay carried(
      LedgerDay day, DayBefore before, Journal journal, BigDecimal toleranceLira) {
    Carrier carrier = new Carrier(day, before, false);
    Accounts accounts = carrier.carry(journal);
    before.own().margins().forEach(day::refuseIfRedefined);
    ClosingBooks closing = accounts.closing(Book.Basis.CARRIED);
    CashLadder ladder = carrier.ladder(closing);
    Book.Builder book = closing.into(day.rows().withoutHoldings());
    book.trades.clear();
    book.trades.addAll(carrier.trades());
    book.faults.addAll(day.findings());
    if (!Finding.anyBlocks(day.findings())) {
      book.faults.addAll(CashForecast.warnings(ladder));
      if (day.rows().hasHoldings()) {
        book.faults.addAll(
            new Control(day, new BookTotals(closing, day), supplied(day), toleranceLira)
                .differences());
      }
    }
    return new KeptDay(
        book.build(Book.Basis.CARRIED),
        closing,
        accounts.movements(before.start(), carrier.orders(), ladder, day),
        day.ownInstruments(closing));
  }

  /** The supplied books are priced, and nothing that the ledger finds can block them. */
  public static KeptDay controlled(
      LedgerDay day, DayBefore before, Journal journal, BigDecimal toleranceLira) {
    Carrier carrier = new Carrier(day, before, true);
    Accounts accounts = carrier.carry(journal);
    BookTotals carried = new BookTotals(accounts.closing(Book.Basis.CARRIED), day);
    BookTotals supplied = supplied(day);
    Control control = new Control(day, carried, supplied, toleranceLira);
    boolean whole = !Finding.anyBlocks(day.findings());
    List<Finding> differences = whole ? control.differences() : List.of();
    Book.Basis basis =
        whole && differences.isEmpty() ? Book.Basis.CONFIRMED : Book.Basis.CONTROLLED;
    ClosingBooks closing =
        day.fund().opensOn(day.date())
            ? afresh(supplied.books(), basis, carried, accounts)
            : new Adoption(control, carried, supplied).books(basis, accounts);
    CashLadder ladder = CashForecast.of(day.asSupplied(), closing);
    Book.Builder book = day.rows().toBuilder();
    book.trades.clear();
    book.trades.addAll(carrier.trades());
    book.faults.addAll(differences);
    day.findings()
        .forEach(finding -> book.faults.add(finding.blocks() ? notCompared(finding) : finding));
    CashForecast.warnings(ladder).stream()
        .filter(warning -> warning.code() == Code.CASH_SHORT)
        .forEach(book.faults::add);
    return new KeptDay(
        book.build(basis),
        closing,
        accounts.movements(before.start(), carrier.orders(), ladder, day),
        day.asSupplied().ownInstruments(closing));
  }

  private static ClosingBooks afresh(
      ClosingBooks supplied, Book.Basis basis, BookTotals carried, Accounts accounts) {
    ClosingBooks books =
        new ClosingBooks(
            basis, supplied.holdings(), supplied.pending(), supplied.balances(), supplied.units());
    Adoption.post(carried.books(), books, accounts);
    return books;
  }

  private static BookTotals supplied(LedgerDay day) {
    LedgerDay theirs = day.asSupplied();
    return new BookTotals(OpeningBooks.of(day.rows(), theirs), theirs);
  }

  public static Finding notCompared(Finding fault) {
    return fault.as(Severity.WARNING).saying(text("ledger.not-compared", fault.message()));
  }

  /** What is stored with the revision. */
  public List<Record> sections(Priced result, LocalDate date) {
    ClosingBooks books = closing.costedBy(result, date);
    return own.isEmpty() ? List.of(books, movements) : List.of(books, movements, own);
  }
}
