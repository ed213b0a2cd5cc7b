package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares supplied books with those that the journal makes of the day before. */
final class Control {

  private final LedgerDay day;
  private final BookTotals carried;
  private final BookTotals supplied;
  private final BigDecimal toleranceLira;
  private final List<Finding> found = new ArrayList<>();

  Control(LedgerDay day, BookTotals carried, BookTotals supplied, BigDecimal toleranceLira) {
    this.day = day;
    this.carried = carried;
    this.supplied = supplied;
    this.toleranceLira = toleranceLira;
  }

  List<Finding> differences() {
    Map<String, BookTotals.Item> all = new LinkedHashMap<>(supplied.items());
    all.putAll(carried.items());
    all.forEach(this::holding);
    currencies().forEach(this::balances);
    units();
    return found;
  }

  Set<String> currencies() {
    Set<String> currencies = carried.currencies();
    currencies.addAll(supplied.currencies());
    return currencies;
  }

  private void holding(String name, BookTotals.Item item) {
    BigDecimal theirs = supplied.quantity(name);
    BigDecimal ours = carried.quantity(name);
    if (item.currency().isEmpty()
        ? theirs.compareTo(ours) != 0
        : isBeyond(theirs.subtract(ours), item.currency())) {
      Origin row =
          Stream.concat(
                  day.rows().positions().stream()
                      .filter(lot -> supplied.nameOf(lot.instrument()).equals(name))
                      .map(Position::origin),
                  day.rows().pending().stream()
                      .filter(trade -> supplied.nameOf(trade.instrument()).equals(name))
                      .map(PendingTrade::origin))
              .findFirst()
              .orElse(Origin.NONE);
      found.add(
          differs(text("ledger.quantity-of", item.key()), theirs, ours).about(item.key()).at(row));
    }
  }

  /** Some ledgers net what is owed against what is due, which changes no price. */
  private void balances(String currency) {
    boolean netAgrees = netAgrees(currency);
    for (BookTotals.Side side : BookTotals.Side.values()) {
      BigDecimal theirs = supplied.total(side, currency);
      BigDecimal ours = carried.total(side, currency);
      BigDecimal gap = theirs.subtract(ours);
      if (side == BookTotals.Side.CASH
          ? isBeyond(gap, currency)
          : !netAgrees && isBeyond(gap.add(gap), currency)) {
        Origin row =
            day.rows().balances().stream()
                .filter(
                    balance ->
                        BookTotals.Side.of(balance.type()) == side
                            && balance.currency().equals(currency))
                .map(Balance::origin)
                .findFirst()
                .orElse(Origin.NONE);
        boolean owed = side == BookTotals.Side.PAYABLES;
        found.add(
            differs(
                    describe(side, currency),
                    owed ? theirs.negate() : theirs,
                    owed ? ours.negate() : ours)
                .at(row));
      }
    }
  }

  boolean netAgrees(String currency) {
    return !isBeyond(supplied.net(currency).subtract(carried.net(currency)), currency);
  }

  private static Text describe(BookTotals.Side side, String currency) {
    return switch (side) {
      case CASH -> text("ledger.cash-in", currency);
      case RECEIVABLES -> text("ledger.receivables-in", currency);
      case PAYABLES -> text("ledger.payables-in", currency);
    };
  }

  private void units() {
    Map<String, BigDecimal> theirs = supplied.unitsByClass();
    Map<String, BigDecimal> ours = carried.unitsByClass();
    Origin row = day.rows().units().stream().map(Units::origin).findFirst().orElse(Origin.NONE);
    if (theirs.containsKey("") || ours.containsKey("")) {
      if (supplied.units().compareTo(carried.units()) != 0) {
        found.add(
            differs(text("ledger.units-in-issue"), supplied.units(), carried.units()).at(row));
      }
      return;
    }
    Set<String> names = new TreeSet<>(theirs.keySet());
    names.addAll(ours.keySet());
    for (String name : names) {
      BigDecimal given = theirs.getOrDefault(name, BigDecimal.ZERO);
      BigDecimal made = ours.getOrDefault(name, BigDecimal.ZERO);
      if (given.compareTo(made) != 0) {
        found.add(differs(text("ledger.units-of-class", name), given, made).at(row));
      }
    }
  }

  /** With no rate for its currency, any gap counts. */
  boolean isBeyond(BigDecimal gap, String currency) {
    try {
      return gap.signum() != 0 && day.inLira(gap.abs(), currency).compareTo(toleranceLira) > 0;
    } catch (Refusal noRate) {
      return true;
    }
  }

  private static Finding differs(Text what, BigDecimal theirs, BigDecimal ours) {
    return Finding.warning(
        Code.BOOKS_DIFFER, text("ledger.books-differ", what, theirs, ours, theirs.subtract(ours)));
  }
}
