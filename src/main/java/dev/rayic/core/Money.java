package dev.rayic.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;

/** The roundings of amounts and unit prices. All are half-up. */
public final class Money {
  public static final BigDecimal ZERO = new BigDecimal("0.00");
  public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** For a quotient that goes on into further arithmetic. */
  public static final MathContext EXACT = MathContext.DECIMAL128;

  private Money() {}

  public static BigDecimal round(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_UP);
  }

  public static BigDecimal divide(BigDecimal amount, BigDecimal by) {
    return amount.divide(by, 2, RoundingMode.HALF_UP);
  }

  public static BigDecimal unitPrice(BigDecimal amount, BigDecimal by) {
    return amount.divide(by, 6, RoundingMode.HALF_UP);
  }

  /** The digits of a number that has at most 18, without making a BigInteger of them. */
  public static long unscaled(BigDecimal number) {
    return (number.scale() == 0 ? number : number.scaleByPowerOfTen(number.scale())).longValue();
  }

  public static <T> BigDecimal sum(Iterable<T> items, Function<T, BigDecimal> amount) {
    BigDecimal total = ZERO;
    for (T item : items) {
      total = total.add(amount.apply(item));
    }
    return total;
  }
}
