package dev.rayic.check;

import static java.util.stream.Collectors.groupingBy;

import dev.rayic.core.Lazy;
import dev.rayic.core.Origin;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds the rows of a fund's books, and what each has become. A fund may have tens of thousands, so
 * each kind is gathered once, if a check asks.
 */
final class RowIndex {
  private final Supplier<Map<Origin, List<Position>>> datedLots;
  private final Supplier<Map<Origin, List<PendingTrade>>> pendingTrades;
  private final Supplier<Map<Origin, List<Line>>> pendingLines;
  private final Supplier<Map<Origin, List<BalanceLine>>> balances;

  private final Supplier<Map<String, List<Trade>>> tradesByStem;

  RowIndex(Book book, Priced result) {
    tradesByStem =
        Lazy.of(
            () -> book.trades().stream().collect(groupingBy(trade -> stem(trade.instrument()))));
    datedLots =
        Lazy.of(() -> book.positions().dated().stream().collect(groupingBy(Position::origin)));
    pendingTrades =
        Lazy.of(() -> book.pending().stream().collect(groupingBy(PendingTrade::origin)));
    pendingLines =
        Lazy.of(
            () ->
                result.lines().stream()
                    .filter(line -> line.kind() == Kind.FORWARD_SETTLED)
                    .collect(groupingBy(Line::origin)));
    balances =
        Lazy.of(
            () -> result.balances().stream().collect(groupingBy(line -> line.balance().origin())));
  }

  /** Empty unless the lot has a trade date or a trade price. */
  Optional<Position> lot(Origin row) {
    return datedLots.get().getOrDefault(row, List.of()).stream().findFirst();
  }

  List<PendingTrade> pendingTrades(Origin row) {
    return pendingTrades.get().getOrDefault(row, List.of());
  }

  List<Line> pendingLines(Origin row) {
    return pendingLines.get().getOrDefault(row, List.of());
  }

  List<BalanceLine> balances(Origin row) {
    return balances.get().getOrDefault(row, List.of());
  }

  /** Those of an instrument under any of its spellings, in their order. */
  List<Trade> trades(String key) {
    List<Trade> alike = tradesByStem.get().get(stem(key));
    return alike == null
        ? List.of()
        : alike.stream().filter(trade -> Share.isSpeltAs(key, trade.instrument())).toList();
  }

  /** What all the spellings of a code begin with. */
  private static String stem(String code) {
    int dot = code.indexOf('.');
    return dot < 0 ? code : code.substring(0, dot);
  }
}
