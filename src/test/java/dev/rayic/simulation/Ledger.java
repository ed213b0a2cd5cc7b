package dev.rayic.simulation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** Keeps one fund's right books from day to day. It uses none of the product's code. */
final class Ledger {
  static final double FEE_PCT = 2;

  /**
   * Each holds these parts of its value in shares, bonds, bills and dollars, and lends the rest
   * overnight.
   */
  enum Style {
    MONEY_MARKET(0, 0, 0.45, 0),
    BOND(0, 0.7, 0.1, 0),
    EQUITY(0.88, 0, 0, 0),
    CURRENCY(0, 0.2, 0.1, 0.55),
    FUTURES(0.5, 0, 0.1, 0);

    final double shares;
    final double bonds;
    final double bills;
    final double dollars;

    Style(double shares, double bonds, double bills, double dollars) {
      this.shares = shares;
      this.bonds = bonds;
      this.bills = bills;
      this.dollars = dollars;
    }
  }

  private final SimulatedMarket market;
  private final Random random;
  private final Style style;
  private final SortedMap<String, Double> held = new TreeMap<>();
  private final List<DayBooks> days = new ArrayList<>();
  private double futures;
  private double unitPrice = 2;

  private Ledger(SimulatedMarket market, Style style, Random random) {
    this.market = market;
    this.style = style;
    this.random = random;
  }

  static List<DayBooks> keep(SimulatedMarket market, Style style, Random random) {
    Ledger ledger = new Ledger(market, style, random);
    for (int d = 0; d < SimulatedMarket.DAYS.size() - 1; d++) {
      ledger.days.add(ledger.day(d));
    }
    return ledger.days;
  }

  private DayBooks day(int d) {
    DayBooks books = new DayBooks(d);
    if (d == 0) {
      books.units = 100_000_000;
      books.cash = books.units * unitPrice;
    } else {
      settle(days.get(d - 1), books);
      books.unitsIssued =
          random.nextInt(5) == 0 ? 0 : Math.rint(books.units * 0.012 * random.nextGaussian());
      books.unitMoney = books.unitsIssued * unitPrice;
      books.units += books.unitsIssued;
      books.cash += books.unitMoney;
    }
    double size = books.units * unitPrice;
    trade(books, SimulatedMarket.SHARES, style.shares * size, d == 0 ? 14 : random.nextInt(5));
    trade(
        books, open(SimulatedMarket.BONDS, d), style.bonds * size, d == 0 ? 6 : random.nextInt(3));
    trade(
        books, open(SimulatedMarket.BILLS, d), style.bills * size, d == 0 ? 4 : random.nextInt(3));
    double bought =
        Math.rint(
            style.dollars * size / market.dollar[d] * (d == 0 ? 1 : 0.03 * random.nextGaussian()));
    books.dollars += bought;
    books.cash -= bought * market.dollar[d] * (1 + 0.003 * (2 * random.nextDouble() - 1));
    held.forEach(
        (id, quantity) -> {
          if (quantity != 0) {
            books.lots.add(new DayBooks.Lot(id, quantity, "", ""));
          }
        });
    if (style == Style.FUTURES) {
      tradeFutures(books);
      books.lots.add(new DayBooks.Lot("TEMINAT", 10_000, "", ""));
    }
    if (style == Style.CURRENCY) {
      SimulatedMarket.SIDE_HOLDINGS.forEach(
          id -> books.lots.add(new DayBooks.Lot(id, 10_000, "", "")));
      keepDeposits(books);
    }
    double lent = Math.floor((books.cash - 0.002 * size) / 100_000) * 100_000;
    if (lent > 0) {
      books.lots.add(new DayBooks.Lot("REPO" + d, lent, "", ""));
      books.cash -= lent;
    }
    unitPrice =
        books.value(market) * (1 - FEE_PCT / 36_500 * SimulatedMarket.nights(d)) / books.units;
    return books;
  }

  /** One runs throughout, and the other is rolled over each Monday at a new rate. */
  private static void keepDeposits(DayBooks books) {
    LocalDate monday = SimulatedMarket.DAYS.get(books.day).with(DayOfWeek.MONDAY);
    books.deposits.add(
        new DayBooks.Deposit(LocalDate.of(2026, 3, 2), LocalDate.of(2026, 5, 4), 43));
    books.deposits.add(
        new DayBooks.Deposit(monday, monday.plusWeeks(1), 38 + monday.getDayOfMonth() / 10.0));
  }

  private static List<String> open(List<SimulatedMarket.Debt> debts, int d) {
    return debts.stream()
        .filter(debt -> debt.maturity().isAfter(SimulatedMarket.DAYS.get(d + 1)))
        .map(SimulatedMarket.Debt::id)
        .toList();
  }

  /** Books what the day before left open, and what falls due. */
  private void settle(DayBooks before, DayBooks books) {
    int d = books.day;
    books.units = before.units;
    books.dollars = before.dollars;
    books.collected = before.receivable;
    books.cash = before.cash + before.receivable;
    books.payable =
        before.payable + before.value(market) * FEE_PCT / 36_500 * SimulatedMarket.nights(d - 1);
    if (SimulatedMarket.DAYS.get(d).getDayOfMonth() == 1) {
      books.cash -= books.payable;
      books.payable = 0;
    }
    for (DayBooks.Lot lot : before.lots) {
      books.cash +=
          lot.id().startsWith("REPO") ? lot.quantity() * market.value(lot.id(), d - 1) : 0;
      if (lot.id().equals(SimulatedMarket.FUTURE)) {
        books.cash +=
            lot.quantity()
                * SimulatedMarket.FUTURE_SIZE
                * (market.index[d - 1]
                    - (lot.tradeDate().isEmpty()
                        ? market.index[Math.max(0, d - 2)]
                        : Double.parseDouble(lot.tradePrice())));
      }
    }
    for (DayBooks.Unsettled trade : before.pending) {
      held.merge(trade.id(), trade.quantity(), Double::sum);
      books.cash -= trade.amount();
    }
    held.replaceAll(
        (id, quantity) -> {
          SimulatedMarket.Debt debt = SimulatedMarket.debt(id).orElse(null);
          if (debt != null) {
            books.received +=
                quantity
                    * debt.paid(SimulatedMarket.DAYS.get(d - 1), SimulatedMarket.DAYS.get(d))
                    / 100;
            return debt.maturity().isAfter(SimulatedMarket.DAYS.get(d)) ? quantity : 0;
          }
          books.receivable += quantity * market.shares.get(d).get(id).dividend();
          return Math.rint(quantity * (1 + market.shares.get(d).get(id).bonus()));
        });
    books.cash += books.received;
  }

  /**
   * Each trade is in another instrument, somewhere in the day's range. One share trade in four
   * settles the next day.
   */
  private void trade(DayBooks books, List<String> codes, double target, int count) {
    List<String> chosen = new ArrayList<>(codes);
    Collections.shuffle(chosen, random);
    int d = books.day;
    for (String id : chosen.subList(0, target == 0 ? 0 : Math.min(count, chosen.size()))) {
      SimulatedMarket.Session session = market.shares.get(d).get(id);
      double price =
          session != null
              ? session.low() + random.nextDouble() * (session.high() - session.low())
              : SimulatedMarket.debt(id)
                      .orElseThrow()
                      .dirty(
                          SimulatedMarket.DAYS.get(d),
                          market.rate[d] + 0.002 * (2 * random.nextDouble() - 1))
                  / 100;
      double has = held.getOrDefault(id, 0.0);
      double quantity =
          d == 0
              ? Math.rint(target / count / price)
              : has > 0 && random.nextBoolean()
                  ? -Math.rint(has * Math.min(1, 1.3 * random.nextDouble()))
                  : Math.rint(target * 0.03 * (0.2 + random.nextDouble()) / price);
      DayBooks.Unsettled trade =
          new DayBooks.Unsettled(
              id,
              quantity,
              quantity * price + (session == null ? 0 : Math.abs(quantity * price) * 0.0005));
      SimulatedMarket.Session next = market.shares.get(d + 1).get(id);
      if (quantity == 0) {
        continue;
      }
      if (d > 0 && next != null && next.dividend() + next.bonus() == 0 && random.nextInt(4) == 0) {
        books.pending.add(trade);
      } else {
        held.merge(id, quantity, Double::sum);
        books.cash -= trade.amount();
        books.traded.add(trade);
      }
    }
  }

  /** The fund closes its contracts on some days, and opens new ones on others. */
  private void tradeFutures(DayBooks books) {
    int d = books.day;
    double previous = market.index[Math.max(0, d - 1)];
    double price =
        Math.rint(
            previous
                + (market.index[d] - previous) * random.nextDouble()
                + 40 * random.nextGaussian());
    if (futures != 0 && random.nextInt(3) == 0) {
      books.cash += futures * SimulatedMarket.FUTURE_SIZE * (price - previous);
      futures = 0;
    } else if (futures != 0) {
      books.lots.add(new DayBooks.Lot(SimulatedMarket.FUTURE, futures, "", ""));
    } else {
      futures = (random.nextBoolean() ? 1 : -1) * (100.0 + random.nextInt(500));
      books.lots.add(
          new DayBooks.Lot(
              SimulatedMarket.FUTURE,
              futures,
              SimulatedMarket.DAYS.get(d).toString(),
              SimulatedMarket.plain(price)));
    }
  }
}
