package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Units;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Books in the terms in which two ledgers can agree, though their codes and accounts differ. */
final class BookTotals {

  /** A holding with its pending trades. {@code currency} is empty unless its quantity is money. */
  record Item(Held first, String currency, BigDecimal quantity) {
    String key() {
      return first.instrument();
    }
  }

  /** The totals of the balances. */
  enum Side {
    CASH,
    RECEIVABLES,
    PAYABLES;

    static Side of(Balance.Type type) {
      return type == Balance.Type.CASH ? CASH : type.isOwed() ? PAYABLES : RECEIVABLES;
    }
  }

  private final ClosingBooks books;
  private final Map<String, BigDecimal> pending;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Item> items = new LinkedHashMap<>();

  BookTotals(ClosingBooks books, LedgerDay day) {
    this.books = books;
    this.pending = books.pendingQuantities();
    for (Held held : books.holdings()) {
      String key = held.instrument();
      Instrument terms = day.find(key);
      String name = name(key, terms);
      names.put(key, name);
      items.merge(
          name,
          new Item(
              held,
              terms instanceof Deal || terms instanceof Margin ? terms.currency() : "",
              owned(held)),
          (one, more) ->
              new Item(one.first(), one.currency(), one.quantity().add(more.quantity())));
    }
  }

  /**
   * A deal is told by its terms, collateral by its currency, and a share by its code without the
   * suffix.
   */
  private static String name(String key, @Nullable Instrument terms) {
    if (terms instanceof Deal deal) {
      return deal.currency()
          + " "
          + deal.maturity()
          + " "
          + deal.ratePct().stripTrailingZeros().toPlainString();
    }
    return terms instanceof Margin
        ? "margin " + terms.currency()
        : terms instanceof Share
            ? Share.spellings(key).stream().min(Comparator.comparingInt(String::length)).orElse(key)
            : key;
  }

  ClosingBooks books() {
    return books;
  }

  String nameOf(String key) {
    return names.getOrDefault(key, key);
  }

  /** By their names. */
  Map<String, Item> items() {
    return items;
  }

  BigDecimal quantity(String name) {
    Item item = items.get(name);
    return item == null ? BigDecimal.ZERO : item.quantity();
  }

  BigDecimal owned(Held held) {
    return held.quantity().add(pending.getOrDefault(held.instrument(), BigDecimal.ZERO));
  }

  Set<String> currencies() {
    return Stream.concat(
            books.balances().stream().map(Balance::currency),
            books.pending().stream().map(PendingTrade::currency))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** With the money of the pending trades, and with a debit positive. */
  BigDecimal total(Side side, String currency) {
    return Money.sum(
            books.balances(),
            row ->
                Side.of(row.type()) == side && row.currency().equals(currency)
                    ? row.signedAmount()
                    : Money.ZERO)
        .add(total(books.pending(), side, currency));
  }

  static BigDecimal total(List<PendingTrade> pending, Side side, String currency) {
    return Money.sum(
        pending,
        trade ->
            (trade.isPurchase() ? Side.PAYABLES : Side.RECEIVABLES) == side
                    && trade.currency().equals(currency)
                ? trade.signedAmount()
                : Money.ZERO);
  }

  /** What the fund is owed less what it owes. */
  BigDecimal net(String currency) {
    return total(Side.RECEIVABLES, currency).add(total(Side.PAYABLES, currency));
  }

  BigDecimal units() {
    return books.units().stream().map(Units::count).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  Map<String, BigDecimal> unitsByClass() {
    return books.units().stream()
        .collect(Collectors.toMap(Units::shareClass, Units::count, BigDecimal::add, TreeMap::new));
  }
}
