package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.core.StoredAs;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A fund's books at the end of a day, as the ledger keeps them. The next day goes on from them.
 *
 * @param holdings also those that have only pending trades
 * @param pending each with its currency
 */
@StoredAs("books")
public record ClosingBooks(
    Book.Basis basis,
    List<Held> holdings,
    List<PendingTrade> pending,
    List<Balance> balances,
    List<Units> units) {

  /** The books to price, with the day's own overrides and collateral from {@code rows}. */
  public Book asBook(Book rows) {
    return into(rows.withoutHoldings()).build(Book.Basis.CARRIED);
  }

  Book.Builder into(Book.Builder book) {
    Consumer<Position> add = book::add;
    for (Held held : holdings) {
      held.forEachLot(add);
    }
    book.pending.addAll(pending);
    book.balances.addAll(balances);
    book.units.addAll(units);
    return book;
  }

  /** What the pending trades add to each instrument that has any. */
  public Map<String, BigDecimal> pendingQuantities() {
    Map<String, BigDecimal> quantities = new HashMap<>();
    pending.forEach(
        trade -> quantities.merge(trade.instrument(), trade.quantity(), BigDecimal::add));
    return quantities;
  }

  /** Each account's quantity, or its amount with a debit positive. */
  public Map<Account, BigDecimal> figures() {
    return figures(any -> true);
  }

  /** The same with only some of the holdings, which are chosen by their keys. */
  public Map<Account, BigDecimal> figures(Predicate<String> wanted) {
    Map<Account, BigDecimal> figures = new LinkedHashMap<>();
    holdings.stream()
        .filter(held -> wanted.test(held.instrument()))
        .forEach(
            held ->
                figures.merge(
                    Account.holding(held.instrument()), held.quantity(), BigDecimal::add));
    for (PendingTrade trade : pending) {
      figures.merge(Account.pending(trade.instrument()), trade.quantity(), BigDecimal::add);
      figures.merge(Account.moneyOf(trade), trade.signedAmount(), BigDecimal::add);
    }
    balances.forEach(
        row ->
            figures.merge(
                Account.of(row.type(), row.account(), row.currency()),
                row.signedAmount(),
                BigDecimal::add));
    units.forEach(
        row -> figures.merge(Account.units(row.shareClass()), row.count(), BigDecimal::add));
    return figures;
  }

  /** Starts each cost that is not known at the holding's value of the day. */
  public ClosingBooks costedBy(Priced result, LocalDate date) {
    if (isCosted()) {
      return this;
    }
    Map<String, BigDecimal> values = new HashMap<>();
    for (Line line : result.lines()) {
      if (line.kind() != Kind.MARGIN && line.kind() != Kind.PROVISION) {
        values.merge(line.price().identity().key(), line.value(), BigDecimal::add);
      }
    }
    return new ClosingBooks(
        basis,
        holdings.stream()
            .map(
                held -> {
                  BigDecimal value = held.cost() == null ? values.get(held.instrument()) : null;
                  return value == null
                      ? held
                      : held.costing(new AverageCost(value, Money.ZERO, date));
                })
            .toList(),
        pending,
        balances,
        units);
  }

  private boolean isCosted() {
    for (Held held : holdings) {
      if (held.cost() == null) {
        return false;
      }
    }
    return true;
  }

  /** Whether they were priced, and not only kept beside supplied ones. */
  public boolean isCarried() {
    return basis == Book.Basis.CARRIED;
  }
}
