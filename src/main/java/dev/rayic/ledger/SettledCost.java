package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cost that opening books must give for what has settled. The ledger's own cost counts the
 * pending trades, and {@link OpeningBooks} books those on top of the given one, so they are taken
 * back here.
 */
public final class SettledCost {
  private SettledCost() {}

  /** In lira, for each of {@link Held#lots}. It is empty if the books have no way to say it. */
  public static List<BigDecimal> ofLots(Held held, ClosingBooks books, Priced result) {
    BigDecimal whole = of(held, books, result);
    if (whole == null || whole.signum() == 0 || whole.signum() != held.quantity().signum()) {
      return List.of();
    }
    List<Position> lots = held.lots();
    List<BigDecimal> parts = new ArrayList<>(lots.size());
    BigDecimal left = whole;
    for (Position lot : lots.subList(0, lots.size() - 1)) {
      BigDecimal part = Money.divide(whole.multiply(lot.quantity()), held.quantity());
      parts.add(part.abs());
      left = left.subtract(part);
    }
    parts.add(left.abs());
    return parts;
  }

  private static @Nullable BigDecimal of(Held held, ClosingBooks books, Priced result) {
    if (held.cost() == null) {
      return null;
    }
    List<PendingTrade> trades =
        books.pending().stream()
            .filter(trade -> trade.instrument().equals(held.instrument()))
            .toList();
    BigDecimal cost = held.cost().lira();
    BigDecimal after =
        trades.stream().map(PendingTrade::quantity).reduce(held.quantity(), BigDecimal::add);
    for (int i = trades.size() - 1; i >= 0; i--) {
      PendingTrade trade = trades.get(i);
      BigDecimal before = after.subtract(trade.quantity());
      Optional<Conversion> rate = rate(trade.currency(), result);
      if (before.signum() * after.signum() <= 0 || rate.isEmpty()) {
        return null;
      }
      cost =
          before.signum() == trade.quantity().signum()
              ? cost.add(rate.get().toLira(trade.signedAmount()))
              : Money.divide(cost.multiply(before), after);
      after = before;
    }
    return cost;
  }

  /**
   * A trade's money is among the day's balances, though a payable may have taken the selling rate.
   */
  private static Optional<Conversion> rate(String currency, Priced result) {
    return Stream.concat(
            result.balances().stream().map(BalanceLine::conversion),
            result.lines().stream().map(Line::conversion))
        .filter(rate -> rate.currency().equals(currency))
        .min(Comparator.comparing(Conversion::selling));
  }
}
