package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.instrument.Swap;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out the cash ladder from a day's closing books, and warns of cash that does not last. */
final class CashForecast {

  private final LedgerDay day;
  private final ClosingBooks books;
  private final Map<String, List<PendingTrade>> pending = new HashMap<>();
  private final List<LocalDate> days;
  private final List<CashLadder.Flow> flows = new ArrayList<>();

  private CashForecast(LedgerDay day, ClosingBooks books) {
    this.day = day;
    this.books = books;
    books
        .pending()
        .forEach(
            trade ->
                pending.computeIfAbsent(trade.instrument(), any -> new ArrayList<>()).add(trade));
    this.days = day.ledger().nextDays();
  }

  static CashLadder of(LedgerDay day, ClosingBooks books) {
    return of(day, books, books.holdings());
  }

  /** Nothing can fall due on a holding that is not among the {@code watched}. */
  static CashLadder of(LedgerDay day, ClosingBooks books, List<Held> watched) {
    return new CashForecast(day, books).ladder(watched);
  }

  private CashLadder ladder(List<Held> watched) {
    Map<String, BigDecimal> cash = new TreeMap<>();
    for (Balance row : books.balances()) {
      if (row.type() == Balance.Type.CASH) {
        cash.merge(row.currency(), row.amount(), BigDecimal::add);
      } else if (row.valueDate() != null) {
        add(
            row.valueDate(),
            row.currency(),
            row.signedAmount(),
            Entry.Cause.SETTLEMENT,
            row.account());
      }
    }
    books
        .pending()
        .forEach(
            trade ->
                add(
                    trade.valueDate(),
                    trade.currency(),
                    trade.signedAmount(),
                    Entry.Cause.SETTLEMENT,
                    trade.instrument()));
    for (Held held : day.due(Ledger.Outlook.ON_LADDER, watched)) {
      Instrument terms = day.find(held.instrument());
      if (terms != null && terms.ends().isPresent() && !day.isProvidedFor(terms.identity())) {
        add(held, terms);
      } else if (terms instanceof Share share
          && share.warrant() != null
          && share.warrant().expiry() != null) {
        add(
            share.warrant().expiry(),
            share.currency(),
            null,
            Entry.Cause.EXPIRY,
            held.instrument());
      }
    }
    flows.sort(Comparator.comparing(CashLadder.Flow::date));
    return new CashLadder(days, cash, flows);
  }

  private void add(Held held, Instrument terms) {
    String key = held.instrument();
    String currency = Currencies.whole(terms.currency());
    LocalDate end = terms.ends().orElseThrow();
    if (terms instanceof Bond bond) {
      addPayments(held, bond);
    } else if (terms instanceof Deal deal) {
      add(
          end,
          currency,
          Money.round(held.quantity().multiply(deal.repayment()).multiply(deal.multiplier())),
          Entry.Cause.MATURITY,
          key);
    } else if (terms instanceof Swap swap) {
      swap.paymentDates(day.day().edition())
          .tailSet(day.date(), false)
          .forEach(date -> add(date, currency, null, Entry.Cause.PAYMENT, key));
    } else if (terms.kind() != Kind.FUTURE) {
      add(end, currency, null, Entry.Cause.EXPIRY, key);
    }
  }

  private void addPayments(Held held, Bond bond) {
    Ledger ledger = day.ledger();
    List<PendingTrade> trades = pending.getOrDefault(held.instrument(), List.of());
    for (PendingTrade trade : trades) {
      ledger
          .bookedAheadAfter(bond, trade.valueDate())
          .ifPresent(price -> addPayment(bond, days.get(0), trade.quantity(), price));
    }
    ledger
        .comingPayments(bond)
        .forEach(
            (date, price) -> addPayment(bond, date, entitled(held, bond, trades, date), price));
  }

  private BigDecimal entitled(Held held, Bond bond, List<PendingTrade> trades, LocalDate date) {
    BigDecimal nominal = held.quantity();
    for (PendingTrade trade : trades) {
      if (day.ledger().paysAfter(bond, trade.valueDate(), date)) {
        nominal = nominal.add(trade.quantity());
      }
    }
    return nominal;
  }

  private void addPayment(Bond bond, LocalDate date, BigDecimal nominal, BigDecimal price) {
    if (nominal.signum() != 0) {
      add(
          date,
          Currencies.whole(bond.currency()),
          Money.round(nominal.multiply(price).multiply(bond.multiplier())),
          bond.maturity().isAfter(date) ? Entry.Cause.COUPON : Entry.Cause.MATURITY,
          bond.identity().key());
    }
  }

  /** On the first business day on or after its date. */
  private void add(
      LocalDate date,
      String currency,
      @Nullable BigDecimal amount,
      Entry.Cause cause,
      String subject) {
    for (LocalDate next : days) {
      if (!next.isBefore(date)) {
        flows.add(new CashLadder.Flow(next, currency, amount, cause, subject));
        return;
      }
    }
  }

  /** One warning for each currency, on the first day that it is overdrawn. */
  static List<Finding> warnings(CashLadder ladder) {
    Map<String, Finding> first = new TreeMap<>();
    ladder
        .cash()
        .forEach(
            (currency, amount) -> {
              if (amount.signum() < 0) {
                first.put(
                    currency,
                    Finding.warning(
                        Code.SUSPECT_BOOKS,
                        text("ledger.overdrawn", currency, Money.round(amount.negate()))));
              }
            });
    if (mayRunShort(ladder)) {
      ladder.rungs().stream()
          .filter(rung -> rung.balance().signum() < 0)
          .forEach(
              rung ->
                  first.putIfAbsent(
                      rung.currency(),
                      Finding.warning(
                          Code.CASH_SHORT,
                          text(
                              "ledger.cash-short",
                              rung.date(),
                              rung.currency(),
                              rung.balance().negate()))));
    }
    return List.copyOf(first.values());
  }

  /** Whether the cash would not last if nothing came in. */
  private static boolean mayRunShort(CashLadder ladder) {
    Map<String, BigDecimal> left = new HashMap<>(ladder.cash());
    for (CashLadder.Flow flow : ladder.flows()) {
      BigDecimal amount = flow.amount();
      if (amount != null
          && amount.signum() < 0
          && left.merge(flow.currency(), amount, BigDecimal::add).signum() < 0) {
        return true;
      }
    }
    return false;
  }
}
