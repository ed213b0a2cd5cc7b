package dev.rayic.ledger;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.LotCost;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Margin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes supplied books into the ledger. */
final class OpeningBooks {

  /**
   * A whole cost that is this many times less than the value is most likely the cost of one unit.
   */
  private static final BigDecimal LEAST_LIKELY_GAIN = BigDecimal.valueOf(200);

  private OpeningBooks() {}

  /** A holding has a cost only if each of its lots gives one. */
  static ClosingBooks of(Book book, LedgerDay day) {
    Map<String, List<Position>> lots = new LinkedHashMap<>();
    book.positions()
        .forEach(lot -> lots.computeIfAbsent(lot.instrument(), any -> new ArrayList<>(1)).add(lot));
    book.pending().forEach(trade -> lots.putIfAbsent(trade.instrument(), List.of()));
    Map<Origin, LotCost> costs =
        book.costs().stream()
            .collect(Collectors.toMap(LotCost::origin, cost -> cost, (one, same) -> one));
    List<PendingTrade> pending =
        book.pending().stream().map(trade -> withCurrency(trade, day)).toList();
    List<Held> holdings = new ArrayList<>();
    lots.forEach(
        (key, ofOne) ->
            holdings.add(
                new Held(
                        key,
                        ofOne.stream()
                            .map(Position::quantity)
                            .reduce(BigDecimal.ZERO, BigDecimal::add),
                        null,
                        costs.isEmpty() ? null : cost(ofOne, costs, pending, day))
                    .dated(
                        ofOne.stream()
                            .filter(lot -> lot.tradeDate() != null && lot.quantity().signum() != 0)
                            .toList())));
    return new Accounts(
            new ClosingBooks(
                Book.Basis.SUPPLIED,
                holdings,
                pending,
                book.balances().stream().map(OpeningBooks::named).toList(),
                book.units()),
            day.date())
        .closing(Book.Basis.SUPPLIED);
  }

  /** The valuation refuses a trade in something unknown, whatever its currency is. */
  private static PendingTrade withCurrency(PendingTrade trade, LedgerDay day) {
    Instrument instrument = trade.currency().isEmpty() ? day.find(trade.instrument()) : null;
    return instrument == null
        ? trade
        : new PendingTrade(
            trade.instrument(),
            trade.quantity(),
            trade.tradeDate(),
            trade.valueDate(),
            trade.amount(),
            Currencies.whole(instrument.currency()),
            trade.origin());
  }

  /** The ledger has one account of cash in each currency. */
  private static Balance named(Balance row) {
    String written = Account.named(row.account().isEmpty() ? row.description() : row.account());
    String account =
        switch (row.type()) {
          case CASH -> "";
          case BOARD_FEE -> Account.BOARD_FEE;
          case REDEMPTIONS -> written.isEmpty() ? Account.REDEMPTIONS : written;
          default -> written;
        };
    return new Balance(
        row.type(),
        row.currency(),
        row.amount(),
        row.description(),
        row.origin(),
        account,
        row.type() == Balance.Type.CASH ? null : row.valueDate());
  }

  private static @Nullable AverageCost cost(
      List<Position> lots, Map<Origin, LotCost> costs, List<PendingTrade> pending, LedgerDay day) {
    Instrument instrument = lots.isEmpty() ? null : day.find(lots.get(0).instrument());
    if (instrument == null
        || instrument instanceof Margin
        || instrument.kind() == Kind.FUTURE
        || !lots.stream().allMatch(lot -> costs.containsKey(lot.origin()))) {
      return null;
    }
    try {
      BigDecimal owned =
          lots.stream().map(Position::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal lira =
          Money.sum(
              lots,
              lot -> {
                LotCost given = requireNonNull(costs.get(lot.origin()));
                return given.perUnit()
                    ? day.inLira(
                        lot.quantity().multiply(given.figure()).multiply(instrument.multiplier()),
                        instrument.currency())
                    : given.figure().multiply(BigDecimal.valueOf(lot.quantity().signum()));
              });
      if (day.value(instrument, owned)
              .filter(value -> value.abs().compareTo(lira.abs().multiply(LEAST_LIKELY_GAIN)) > 0)
              .isPresent()
          && day.fund().opensOn(day.date())) {
        day.note(
            Finding.warning(Code.BOOKS_READ, text("ledger.cost-too-small", lira.abs()))
                .about(lots.get(0).instrument())
                .at(lots.get(0).origin()));
      }
      AverageCost cost = new AverageCost(lira, Money.ZERO, null);
      for (PendingTrade trade : pending) {
        if (trade.instrument().equals(lots.get(0).instrument())) {
          cost =
              cost.after(
                  owned,
                  trade.quantity(),
                  day.inLira(trade.signedAmount().negate(), trade.currency()));
          owned = owned.add(trade.quantity());
        }
      }
      return new AverageCost(cost.lira(), Money.ZERO, null);
    } catch (Refusal toldWithItsPrice) {
      return null;
    }
  }
}
