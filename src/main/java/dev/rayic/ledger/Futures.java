package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Margin;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** A future is settled each day against the margin (teminat), or the cash if the fund has none. */
final class Futures {

  private final LedgerDay day;
  private final Accounts accounts;

  Futures(LedgerDay day, Accounts accounts) {
    this.day = day;
    this.accounts = accounts;
  }

  /** Yesterday's result, which its total value had beside the margin. */
  void bookResults(DayBefore before) {
    Set<String> stale = new HashSet<>();
    for (Line line : Line.from(Kind.FUTURE, before.result().lines())) {
      if (line.isFuturesResult()) {
        book(line);
      } else if (line.kind() == Kind.FUTURE) {
        String key = line.price().identity().key();
        boolean hadNoBulletin = !line.price().sourceDate().equals(before.date());
        if (hadNoBulletin && stale.add(key)) {
          day.attempt(key, Origin.NONE, () -> catchUpTrades(line.price(), before.date()));
        }
        if (hadNoBulletin || line.price().rule().equals(Price.OVERRIDE)) {
          day.attempt(key, Origin.NONE, () -> catchUp(line));
        }
      }
    }
  }

  /**
   * A day with no bulletin has no result, so what was traded on it is first brought to the price
   * that stood in.
   */
  private void catchUpTrades(Price stoodIn, LocalDate traded) {
    String key = stoodIn.identity().key();
    for (Position lot : accounts.held(key).datedLots()) {
      BigDecimal from = lot.tradePrice();
      if (from != null
          && traded.equals(lot.tradeDate())
          && day.find(key) instanceof ListedContract future) {
        book(future, lot.quantity(), stoodIn.amount().subtract(from));
      }
    }
  }

  /**
   * Today's result runs from the exchange's price of yesterday, so what lies between that and the
   * one that was used is booked too.
   */
  private void catchUp(Line old) {
    String key = old.price().identity().key();
    if (day.find(key) instanceof ListedContract future) {
      Line today =
          day.futuresResult(future, new Position(key, old.quantity(), null, null, Origin.NONE));
      book(future, old.quantity(), today.price().scale().offset().subtract(old.price().amount()));
    }
  }

  /**
   * Nothing can catch up with a contract that has gone, so an earlier price may not stand in for
   * its last.
   */
  void refuseUnlessPriced(ListedContract future) {
    Position lot = accounts.held(future.identity().key()).lots().get(0);
    if (!day.futuresResult(future, lot).price().sourceDate().equals(day.date())) {
      throw new Refusal(Code.PAYMENT_UNKNOWN, text("ledger.final-price-missing", future.id()));
    }
  }

  /** For a future that expires, and where the policy has the day's result in the books. */
  void bookToday(ListedContract future) {
    accounts.held(future.identity().key()).lots().stream()
        .map(lot -> day.futuresResult(future, lot))
        .toList()
        .forEach(this::book);
  }

  private void book(ListedContract future, BigDecimal contracts, BigDecimal move) {
    BigDecimal amount = Money.round(contracts.multiply(move).multiply(future.multiplier()));
    book(
        future.identity().key(),
        contracts,
        move,
        future.currency(),
        amount,
        day.inLira(amount, future.currency()));
  }

  private void book(Line result) {
    Price price = result.price();
    book(
        price.identity().key(),
        result.quantity(),
        price.amount().subtract(price.scale().offset()),
        price.identity().currency(),
        Money.round(result.quantity().multiply(price.unitValue())),
        result.value());
  }

  /** VİOP settles a contract in dollars in lira, unless the fund keeps collateral in dollars. */
  private void book(
      String key,
      BigDecimal contracts,
      BigDecimal move,
      String currency,
      BigDecimal amount,
      BigDecimal lira) {
    boolean own = margin(currency).isPresent();
    String paidIn = own ? currency : Currencies.LIRA;
    BigDecimal paid = own ? amount : lira;
    accounts.recost(key, cost -> cost.realising(lira));
    settle(accounts.movement(Entry.Cause.FUTURES_RESULT, key).of(contracts, move), paidIn, paid)
        .earned(key, paidIn, paid)
        .post();
  }

  /** Adds the side of the margin, or of the cash. */
  Movement settle(Movement movement, String currency, BigDecimal amount) {
    return amount.signum() == 0
        ? movement
        : margin(currency)
            .map(key -> movement.holding(key, amount, currency, amount))
            .orElseGet(() -> movement.cash(currency, amount));
  }

  /** The largest, if the fund has several. */
  private Optional<String> margin(String currency) {
    return accounts.holdings().stream()
        .filter(
            held ->
                held.cost() == null
                    && day.find(held.instrument()) instanceof Margin margin
                    && margin.currency().equals(currency))
        .max(Comparator.comparing(Held::quantity))
        .map(Held::instrument);
  }
}
