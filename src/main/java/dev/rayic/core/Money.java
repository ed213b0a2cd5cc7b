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

  /** Says that only exact arithmetic can round a figure. */
  public static final long TOO_CLOSE = Long.MIN_VALUE;

  private static final int LONG_DIGITS = 18;
  private static final int DOUBLE_DIGITS = 15;
  private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

  private Money() {}

  public static BigDecimal round(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_UP);
  }

  /**
   * Quantity × price, rounded. A double decides it wherever its own error cannot; near half a
   * kuruş, the exact product does.
   */
  public static BigDecimal product(BigDecimal quantity, BigDecimal price, double roughPrice) {
    long kurus = nearest(quantity.doubleValue() * roughPrice * 100);
    return kurus != TOO_CLOSE ? BigDecimal.valueOf(kurus, 2) : round(quantity.multiply(price));
  }

  /**
   * The whole number nearest to a double, or {@link #TOO_CLOSE} if the double is so near a half
   * that its own error could change that.
   */
  public static long nearest(double rough) {
    long whole = (long) (rough < 0 ? rough - 0.5 : rough + 0.5);
    return 0.5 - Math.abs(rough - (double) whole) > 1e-14 * Math.abs(rough) ? whole : TOO_CLOSE;
  }

  public static BigDecimal divide(BigDecimal amount, BigDecimal by) {
    return amount.divide(by, 2, RoundingMode.HALF_UP);
  }

  public static BigDecimal unitPrice(BigDecimal amount, BigDecimal by) {
    return amount.divide(by, 6, RoundingMode.HALF_UP);
  }

  /** Without zeros at the end of its decimals, as it comes back from any database. */
  public static BigDecimal trimmed(BigDecimal number) {
    if (number.scale() == 0) {
      return number;
    }
    String digits = number.toPlainString();
    int end = digits.length();
    while (number.scale() > 0 && digits.charAt(end - 1) == '0') {
      end--;
    }
    return new BigDecimal(digits.substring(0, end));
  }

  /** Whether its digits fit a long, with a scale of 0 to 18. */
  public static boolean fitsLong(BigDecimal number) {
    return number.scale() >= 0
        && number.scale() <= LONG_DIGITS
        && number.precision() <= LONG_DIGITS;
  }

  /** The digits of a number that has at most 18, without making a BigInteger of them. */
  public static long unscaled(BigDecimal number) {
    int scale = number.scale();
    if (scale == 0) {
      return number.longValue();
    }
    // So few digits come back whole from a double, and that way makes no object.
    return scale > 0 && scale < POWERS.length && number.precision() <= DOUBLE_DIGITS
        ? Math.round(number.doubleValue() * POWERS[scale])
        : number.scaleByPowerOfTen(scale).longValue();
  }

  public static <T> BigDecimal sum(Iterable<T> items, Function<T, BigDecimal> amount) {
    BigDecimal total = ZERO;
    for (T item : items) {
      total = total.add(amount.apply(item));
    }
    return total;
  }
}
