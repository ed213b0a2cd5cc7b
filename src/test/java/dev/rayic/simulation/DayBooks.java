package dev.rayic.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One simulated fund's books for a day, and what happened on it. A slip changes a copy. */
final class DayBooks {
  /** A row of positions.csv. */
  record Lot(String id, double quantity, String tradeDate, String tradePrice) {
    Lot times(double factor) {
      return new Lot(id, quantity * factor, tradeDate, tradePrice);
    }
  }

  /**
   * A trade for the next business day. The amount is what the fund pays, so a sale's is negative.
   */
  record Unsettled(String id, double quantity, double amount) {}

  /** A small deposit whose terms stand on its own row. The ledger gives them all one code. */
  record Deposit(LocalDate start, LocalDate maturity, double ratePct) {
    static final String CODE = "VADELI";
    static final double PRINCIPAL = 10_000;
  }

  final int day;
  final List<Deposit> deposits = new ArrayList<>();
  final List<Lot> lots = new ArrayList<>();
  final List<Unsettled> pending = new ArrayList<>();
  double cash;
  double dollars;
  double receivable;
  double payable;
  double units;
  String dollarsIn = "USD";
  boolean hasBalances = true;
  boolean holdsItself;
  boolean datedTheDayBefore;
  double feePct = Ledger.FEE_PCT;
  boolean statesPractice = true;

  /** What a slip needs changed in the books of the day before. */
  Consumer<DayBooks> theDayBefore = before -> {};

  /** What the positions' row of totals says. NaN if they have none. */
  double statedTotal = Double.NaN;

  /** The day's trades that were paid for at once. */
  final List<Unsettled> traded = new ArrayList<>();

  double received;
  double collected;
  double unitsIssued;
  double unitMoney;

  DayBooks(int day) {
    this.day = day;
  }

  DayBooks copy() {
    DayBooks copy = new DayBooks(day);
    copy.lots.addAll(lots);
    copy.deposits.addAll(deposits);
    copy.pending.addAll(pending);
    copy.cash = cash;
    copy.dollars = dollars;
    copy.receivable = receivable;
    copy.payable = payable;
    copy.units = units;
    return copy;
  }

  double quantities() {
    return lots.stream().mapToDouble(lot -> SimulatedMarket.round(lot.quantity())).sum()
        + deposits.size() * Deposit.PRINCIPAL;
  }

  double futuresResult(SimulatedMarket market) {
    return lots.stream()
        .filter(lot -> lot.id().equals(SimulatedMarket.FUTURE))
        .mapToDouble(
            lot ->
                lot.quantity()
                    * SimulatedMarket.FUTURE_SIZE
                    * (market.index[day]
                        - (lot.tradeDate().isEmpty()
                            ? market.index[Math.max(0, day - 1)]
                            : Double.parseDouble(lot.tradePrice()))))
        .sum();
  }

  /** Before the day's fee. A twin of an instrument is worth what the instrument is. */
  double value(SimulatedMarket market) {
    double value =
        hasBalances
            ? cash
                + dollars * (dollarsIn.equals("USD") ? market.dollar[day] : 1)
                + receivable
                - payable
            : 0;
    for (Lot lot : lots) {
      value += lot.quantity() * market.value(lot.id().replaceFirst("-.*", ""), day);
    }
    return value
        + futuresResult(market)
        + (holdsItself ? 2 * units / 100 : 0)
        + pending.stream()
            .mapToDouble(trade -> trade.quantity() * market.value(trade.id(), day) - trade.amount())
            .sum();
  }

  void writeTo(String fund, BiConsumer<String, String> append) {
    String folder = "books/" + SimulatedMarket.DAYS.get(day) + "/";
    String dated = SimulatedMarket.DAYS.get(datedTheDayBefore ? day - 1 : day).toString();
    lots.forEach(
        lot ->
            append.accept(
                folder + "positions.csv",
                String.join(
                    ",",
                    fund,
                    lot.id(),
                    plain(lot.quantity()),
                    lot.tradeDate(),
                    lot.tradePrice(),
                    dated,
                    ",,,")));
    for (Deposit deposit : deposits) {
      append.accept(
          folder + "positions.csv",
          String.join(
              ",",
              fund,
              Deposit.CODE,
              plain(Deposit.PRINCIPAL),
              "",
              "",
              dated,
              "deposit",
              deposit.start().toString(),
              deposit.maturity().toString(),
              plain(deposit.ratePct())));
    }
    if (holdsItself) {
      append.accept(
          folder + "positions.csv",
          String.join(",", fund, fund, plain(units / 100), "", "", dated, ",,,"));
      append.accept("market/tefas.csv", SimulatedMarket.DAYS.get(day) + "," + fund + ",2");
    }
    if (!Double.isNaN(statedTotal)) {
      append.accept(folder + "positions.csv", fund + ",Toplam," + plain(statedTotal) + ",,,,,,,");
    }
    pending.forEach(
        trade ->
            append.accept(
                folder + "pending.csv",
                fund
                    + ","
                    + trade.id()
                    + ","
                    + plain(trade.quantity())
                    + ","
                    + SimulatedMarket.DAYS.get(day)
                    + ","
                    + SimulatedMarket.DAYS.get(day + 1)
                    + ","
                    + plain(Math.abs(trade.amount()))));
    append.accept(folder + "units.csv", fund + "," + plain(units));
    new TreeMap<>(
            Map.of(
                "cash,TRY,own",
                cash,
                "cash," + dollarsIn + ",dollars",
                dollars,
                "receivable,TRY,dividends",
                receivable,
                "payable,TRY,fees",
                payable))
        .forEach(
            (account, amount) -> {
              if (hasBalances && amount != 0) {
                append.accept(folder + "balances.csv", fund + "," + account + "," + plain(amount));
              }
            });
  }

  private static String plain(double amount) {
    return SimulatedMarket.plain(SimulatedMarket.round(amount));
  }
}
