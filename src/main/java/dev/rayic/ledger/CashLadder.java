package dev.rayic.ledger;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The cash that is known to come and go on the next business days (nakit akış tablosu).
 *
 * @param cash at the day's end, by currency
 */
public record CashLadder(List<LocalDate> days, Map<String, BigDecimal> cash, List<Flow> flows) {

  static final int DAYS = 10;

  /**
   * Money in, or out if it is negative.
   *
   * @param amount absent if only the journal can give it
   */
  public record Flow(
      LocalDate date,
      String currency,
      @Nullable BigDecimal amount,
      Entry.Cause cause,
      String subject) {}

  /** One day in one currency. {@code paidOut} is positive. */
  public record Rung(
      LocalDate date,
      String currency,
      BigDecimal paidIn,
      BigDecimal paidOut,
      BigDecimal balance,
      List<Flow> flows) {}

  /** By currency and day. */
  public List<Rung> rungs() {
    List<Rung> rungs = new ArrayList<>();
    Set<String> currencies = new TreeSet<>(cash.keySet());
    flows.forEach(flow -> currencies.add(flow.currency()));
    for (String currency : currencies) {
      BigDecimal balance = cash.getOrDefault(currency, Money.ZERO);
      for (LocalDate day : days) {
        List<Flow> ofDay = flowsOn(day, currency);
        BigDecimal paidIn = sum(ofDay, 1);
        BigDecimal paidOut = sum(ofDay, -1).negate();
        balance = balance.add(paidIn).subtract(paidOut);
        rungs.add(new Rung(day, currency, paidIn, paidOut, balance, ofDay));
      }
    }
    return rungs;
  }

  private List<Flow> flowsOn(LocalDate day, String currency) {
    List<Flow> found = new ArrayList<>();
    for (Flow flow : flows) {
      if (flow.date().equals(day) && flow.currency().equals(currency)) {
        found.add(flow);
      }
    }
    return found;
  }

  private static BigDecimal sum(List<Flow> flows, int sign) {
    return Money.sum(
        flows,
        flow ->
            flow.amount() != null && flow.amount().signum() == sign ? flow.amount() : Money.ZERO);
  }
}
