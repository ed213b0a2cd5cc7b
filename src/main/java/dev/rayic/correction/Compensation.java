package dev.rayic.correction;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.util.List;

/**
 * What is still owed for one order.
 *
 * @param investor empty in an estimate
 * @param loss what the order has cost the investor in all, or the fund if it is negative
 * @param listedBefore the part of it that earlier corrections have listed
 */
public record Compensation(
    String investor,
    BigDecimal units,
    BigDecimal dealtPrice,
    BigDecimal loss,
    BigDecimal listedBefore) {
  /** The names are in compensation.csv. */
  public enum Payee {
    INVESTOR,
    FUND
  }

  /** Positive if it goes to the investor. */
  BigDecimal owed() {
    return loss.subtract(listedBefore);
  }

  public BigDecimal amount() {
    return owed().abs();
  }

  public Payee paidTo() {
    return owed().signum() > 0 ? Payee.INVESTOR : Payee.FUND;
  }

  public static BigDecimal total(List<Compensation> all, Payee payee) {
    return all.stream()
        .filter(each -> each.paidTo() == payee)
        .map(Compensation::amount)
        .reduce(Money.ZERO, BigDecimal::add);
  }
}
