package dev.rayic.simulation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The everyday slips, each with the words by which a finding names its cause. {@code @} stands for
 * the instrument that it touched.
 */
enum Slip {
  ROW_DROPPED("@ is gone|@ fell by|A deal has matured|no positions|sold than is held"),
  ROW_DOUBLED("same as row|@, \\S+ seems to be 2 times"),
  DIGIT_ADDED("@, \\S+ seems to be 10 times"),
  DIGIT_LOST("@, \\S+ seems to be 0.1 times"),
  SIGN_OF_HOLDING("holding is negative|@, \\S+ seems to be -1 times"),
  LOT_OF_TOMORROW("after the valuation day"),
  TRADE_WITHOUT_CASH("@ (rose|fell) by|@ is gone"),
  CASH_WITHOUT_TRADE("cash is booked without its holding"),
  STALE_UNITS("units did not change"),
  UNITS_WITHOUT_MONEY("that money is not in the books"),
  PAYMENT_MISSED("has fallen due"),
  PAYMENT_TWICE("seems to be booked twice"),
  PAYMENT_ON_THE_EVE("falls due by the next business day"),
  STALE_RECEIVABLE("in the last books too"),
  DOLLARS_AS_LIRA("Correct its currency|balance of \\S+ USD in the last books"),
  SIGN_OF_PAYABLE("payable is negative"),
  NO_BALANCES("has no balances"),
  PENDING_DIGIT("pending trade's amount"),
  PENDING_ALSO_HELD("@ (rose|fell) by|@ is gone|@, \\S+ seems to be 2 times|sold than is held"),
  FUTURE_WITHOUT_DATE("no trade_date"),
  HOLDS_ITSELF("holds its own units"),
  OVERSOLD("sold than is held"),
  NO_POSITIONS("has no positions"),
  ROW_DROPPED_UNDER_A_TOTAL("total row says"),
  BOOKS_OF_THE_DAY_BEFORE("these are the books of"),
  YEARS_COUPON_FOR_A_PERIOD("accrued interest"),
  WRONG_MATURITY("has it maturing"),
  WRONG_PERIOD("next coupon on|accrued interest"),
  NEGATIVE_DEPOSIT("deposit cannot be negative"),
  CURVE_AS_FRACTION("45, not 0.45"),
  VOLATILITY_AS_FRACTION("20, not 0.2"),
  COUPON_AS_FRACTION("18, not 0.18"),
  FEE_AS_FRACTION("2, not 0.02"),
  PRICE_PER_ONE("per 100"),
  CROSSED_QUOTE("crossed or very wide"),
  WIDE_QUOTE("crossed or very wide"),
  LATER_TRADE_PASSED_OVER("passes over that trade"),
  PRICE_OF_LONG_AGO("months ago"),
  RATE_AS_FRACTION("42, not 0.42"),
  DEAL_START_CHANGED("start was \\S+ and is now"),
  DEAL_RATE_CHANGED("rate_pct was \\S+ and is now"),
  DEAL_MATURITY_CHANGED("maturity was \\S+ and is now"),
  COUPON_CHANGED("period_coupon was 3.5 and is now 5.3"),
  MATURES_ON_A_CLOSED_DAY("no business day"),
  QUOTES_SWAPPED("Check it against its source"),
  QUOTES_OF_THE_DAY_BEFORE("under a new date"),
  FUTURES_RESULT_TWICE("futures-result-in-books");

  private final String cause;

  Slip(String cause) {
    this.cause = cause;
  }

  boolean isNamedBy(String messages, String instrument) {
    return Pattern.compile(cause.replace("@", Pattern.quote(instrument))).matcher(messages).find();
  }

  /**
   * A slip of date, terms or market data changes a price little on the day, or is made in a small
   * holding, so it counts whatever its size.
   */
  boolean alwaysCounts() {
    return compareTo(BOOKS_OF_THE_DAY_BEFORE) >= 0;
  }

  /**
   * Makes the slip in {@code wrong}, a copy of the right books, and gives the instrument touched.
   * Empty if the day offers no chance of it.
   */
  Optional<String> make(DayBooks right, DayBooks wrong, SimulatedMarket market, Random random) {
    Optional<DayBooks.Lot> lot =
        any(right.lots.stream().filter(each -> !each.id().equals(SimulatedMarket.FUTURE)), random);
    LocalDate today = SimulatedMarket.DAYS.get(right.day);
    return switch (this) {
      case ROW_DROPPED -> replace(wrong, lot, each -> List.of());
      case ROW_DOUBLED -> replace(wrong, lot, each -> List.of(each, each));
      case DIGIT_ADDED -> replace(wrong, lot, each -> List.of(each.times(10)));
      case DIGIT_LOST -> replace(wrong, lot, each -> List.of(each.times(0.1)));
      case SIGN_OF_HOLDING ->
          replace(
              wrong,
              lot.filter(each -> !each.id().startsWith("REPO")),
              each -> List.of(each.times(-1)));
      case LOT_OF_TOMORROW ->
          replace(
              wrong,
              lot,
              each ->
                  List.of(
                      each,
                      new DayBooks.Lot(
                          each.id(),
                          Math.rint(each.quantity() / 4),
                          SimulatedMarket.DAYS.get(right.day + 1).toString(),
                          "")));
      case TRADE_WITHOUT_CASH ->
          any(right.traded.stream(), random)
              .map(
                  trade -> {
                    wrong.cash += trade.amount();
                    return trade.id();
                  });
      case CASH_WITHOUT_TRADE ->
          any(right.traded.stream(), random)
              .map(trade -> add(wrong, trade.id(), -trade.quantity()));
      case STALE_UNITS -> when(right.unitsIssued, () -> wrong.units -= right.unitsIssued);
      case UNITS_WITHOUT_MONEY -> when(right.unitMoney, () -> wrong.cash -= right.unitMoney);
      case PAYMENT_MISSED -> when(right.received, () -> wrong.cash -= right.received);
      case PAYMENT_TWICE -> when(right.received, () -> wrong.cash += right.received);
      case PAYMENT_ON_THE_EVE -> {
        double due =
            right.lots.stream()
                .mapToDouble(
                    each ->
                        SimulatedMarket.debt(each.id())
                            .map(
                                debt ->
                                    each.quantity()
                                        * debt.paid(
                                            SimulatedMarket.DAYS.get(right.day),
                                            SimulatedMarket.DAYS.get(right.day + 1))
                                        / 100)
                            .orElse(0.0))
                .sum();
        yield when(due, () -> wrong.cash += due);
      }
      case STALE_RECEIVABLE -> when(right.collected, () -> wrong.receivable += right.collected);
      case DOLLARS_AS_LIRA -> when(right.dollars, () -> wrong.dollarsIn = "TRY");
      case SIGN_OF_PAYABLE -> when(right.payable, () -> wrong.payable *= -1);
      case NO_BALANCES -> when(1, () -> wrong.hasBalances = false);
      case PENDING_DIGIT ->
          any(right.pending.stream(), random)
              .map(
                  trade -> {
                    wrong.pending.set(
                        wrong.pending.indexOf(trade),
                        new DayBooks.Unsettled(trade.id(), trade.quantity(), trade.amount() / 10));
                    return trade.id();
                  });
      case PENDING_ALSO_HELD ->
          any(right.pending.stream(), random)
              .map(trade -> add(wrong, trade.id(), trade.quantity()));
      case FUTURE_WITHOUT_DATE ->
          replace(
              wrong,
              right.lots.stream().filter(each -> !each.tradeDate().isEmpty()).findFirst(),
              each -> List.of(new DayBooks.Lot(each.id(), each.quantity(), "", "")));
      case HOLDS_ITSELF -> when(1, () -> wrong.holdsItself = true);
      case OVERSOLD ->
          lot.filter(
                  each ->
                      each.id().endsWith(".E")
                          && right.pending.stream()
                              .noneMatch(trade -> trade.id().equals(each.id())))
              .map(
                  each -> {
                    // The sale is booked twice as large as the holding, and only its true proceeds.
                    wrong.pending.add(
                        new DayBooks.Unsettled(
                            each.id(),
                            -2 * each.quantity(),
                            -each.quantity() * market.value(each.id(), right.day)));
                    return each.id();
                  });
      case NO_POSITIONS -> when(right.pending.isEmpty() ? 1 : 0, wrong.lots::clear);
      case ROW_DROPPED_UNDER_A_TOTAL -> {
        wrong.statedTotal = right.quantities();
        yield replace(wrong, lot, each -> List.of());
      }
      case BOOKS_OF_THE_DAY_BEFORE -> when(1, () -> wrong.datedTheDayBefore = true);
      case WRONG_PERIOD -> twin(wrong, "TAHVIL", "-PERIOD", random);
      case NEGATIVE_DEPOSIT ->
          replace(
              wrong,
              any(right.lots.stream().filter(each -> each.id().equals("DEPOSIT")), random),
              each -> List.of(each.times(-1)));
      case CURVE_AS_FRACTION -> twin(wrong, "FORWARD", "-FRACTION", random);
      case VOLATILITY_AS_FRACTION -> twin(wrong, "OPTION", "-FRACTION", random);
      case COUPON_AS_FRACTION -> twin(wrong, "EUROBOND", "-FRACTION", random);
      case FEE_AS_FRACTION -> when(1, () -> wrong.feePct /= 100);
      case PRICE_PER_ONE -> twin(wrong, "QUIET", "-PERONE", random);
      case CROSSED_QUOTE -> twin(wrong, "EUROBOND", "-CROSSED", random);
      case WIDE_QUOTE -> twin(wrong, "EUROBOND", "-WIDE", random);
      case LATER_TRADE_PASSED_OVER -> twin(wrong, "QUIET", "-TRADED", random);
      case PRICE_OF_LONG_AGO -> twin(wrong, "QUIET", "-OLD", random);
      case YEARS_COUPON_FOR_A_PERIOD -> twin(wrong, "TAHVIL", "-YEAR", random);
      case WRONG_MATURITY -> twin(wrong, "BONO", "-LATE", random);
      case RATE_AS_FRACTION -> twin(wrong, "REPO", "-SMALL", random);
      case DEAL_START_CHANGED ->
          retype(wrong, false, old -> new DayBooks.Deposit(today, old.maturity(), old.ratePct()));
      case DEAL_RATE_CHANGED ->
          retype(wrong, false, old -> new DayBooks.Deposit(old.start(), old.maturity(), 34));
      case DEAL_MATURITY_CHANGED ->
          retype(
              wrong,
              false,
              old ->
                  new DayBooks.Deposit(old.start(), old.maturity().plusMonths(1), old.ratePct()));
      case MATURES_ON_A_CLOSED_DAY ->
          retype(
              wrong,
              true,
              old -> new DayBooks.Deposit(old.start(), old.maturity().minusDays(2), old.ratePct()));
      case COUPON_CHANGED ->
          right.day == SimulatedMarket.EDITED_ON
              ? twinOnBothDays(wrong, "-EDITED", random)
              : Optional.empty();
      case QUOTES_SWAPPED -> twinOnBothDays(wrong, "-SWAPPED" + right.day, random);
      case QUOTES_OF_THE_DAY_BEFORE ->
          today.equals(SimulatedMarket.GOOD_FRIDAY)
              ? Optional.empty()
              : twinOnBothDays(wrong, "-FROZEN", random);
      case FUTURES_RESULT_TWICE ->
          when(
              right.futuresResult(market),
              () -> {
                wrong.cash += right.futuresResult(market);
                wrong.statesPractice = false;
              });
    };
  }

  private static <T> Optional<T> any(Stream<T> items, Random random) {
    List<T> all = items.toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
  }

  private static Optional<String> when(double amount, Runnable slip) {
    if (amount == 0) {
      return Optional.empty();
    }
    slip.run();
    return Optional.of("");
  }

  private static Optional<String> replace(
      DayBooks wrong, Optional<DayBooks.Lot> lot, Function<DayBooks.Lot, List<DayBooks.Lot>> by) {
    return lot.map(
        each -> {
          wrong.lots.remove(each);
          wrong.lots.addAll(by.apply(each));
          return each.id();
        });
  }

  private static String add(DayBooks wrong, String id, double quantity) {
    double sum =
        quantity
            + wrong.lots.stream()
                .filter(lot -> lot.id().equals(id))
                .mapToDouble(DayBooks.Lot::quantity)
                .sum();
    wrong.lots.removeIf(lot -> lot.id().equals(id));
    wrong.lots.add(new DayBooks.Lot(id, sum, "", ""));
    return id;
  }

  /** Changes the row of a deposit that was made on the day, or of one that was made before. */
  private static Optional<String> retype(
      DayBooks wrong, boolean isNew, UnaryOperator<DayBooks.Deposit> slip) {
    return wrong.deposits.stream()
        .filter(deposit -> deposit.start().equals(SimulatedMarket.DAYS.get(wrong.day)) == isNew)
        .findFirst()
        .map(
            deposit -> {
              wrong.deposits.set(wrong.deposits.indexOf(deposit), slip.apply(deposit));
              return DayBooks.Deposit.CODE;
            });
  }

  /**
   * For a slip that shows only against the day before, when the eurobond's twin was still right.
   */
  private static Optional<String> twinOnBothDays(DayBooks wrong, String suffix, Random random) {
    wrong.theDayBefore = before -> twin(before, "EUROBOND", suffix, random);
    return twin(wrong, "EUROBOND", suffix, random);
  }

  private static Optional<String> twin(
      DayBooks wrong, String prefix, String suffix, Random random) {
    return replace(
        wrong,
        any(wrong.lots.stream().filter(lot -> lot.id().startsWith(prefix)), random),
        lot -> List.of(new DayBooks.Lot(lot.id() + suffix, lot.quantity(), "", "")));
  }
}
