package dev.rayic.pricing;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;

/** The flows after a date, ready to be discounted to it: Σ flow / (1+y)^(days/365), as in Ek/2. */
public final class Discounting {
  private static final int MOST_STEPS = 100;
  private static final double RESIDUAL = 1e-11;

  private final double[] years;
  private final double[] amounts;
  private final int count;

  public Discounting(List<Flow> flows, LocalDate to) {
    years = new double[flows.size()];
    amounts = new double[flows.size()];
    long from = to.toEpochDay();
    int kept = 0;
    for (Flow flow : flows) {
      long days = flow.date().toEpochDay() - from;
      if (days > 0 && flow.amount() != 0) {
        years[kept] = days / 365.0;
        amounts[kept++] = flow.amount();
      }
    }
    count = kept;
  }

  public static double factor(double yield, int days) {
    return Math.exp(-Math.log1p(yield) * days / 365);
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public double dirtyPriceFromYield(double yield) {
    double rate = Math.log1p(yield);
    double price = 0;
    for (int i = 0; i < count; i++) {
      price += amounts[i] * Math.exp(-rate * years[i]);
    }
    return price;
  }

  /**
   * The one yield at which the flows are worth the price. It is empty, never a guess, when a flow
   * is negative (there may be several yields) or when no double reproduces the price.
   *
   * <p>Newton's method runs on ln(price) against ln(1+y). That curve is convex and nearly straight,
   * so it converges from any start, for yields near −100% and in the thousands of percent alike.
   */
  public OptionalDouble yieldFromDirtyPrice(double price) {
    if (count == 0 || !(price > 0) || hasOutflow()) {
      return OptionalDouble.empty();
    }
    double rate = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double value = 0;
      double weighted = 0;
      for (int i = 0; i < count; i++) {
        double present = step == 0 ? amounts[i] : amounts[i] * Math.exp(-rate * years[i]);
        value += present;
        weighted += present * years[i];
      }
      double error = Math.log(value / price);
      rate += error * value / weighted;
      if (!(Math.abs(error) > 1e-9)) {
        break;
      }
    }
    double yield = Math.expm1(rate);
    return Math.abs(dirtyPriceFromYield(yield) / price - 1) <= RESIDUAL
        ? OptionalDouble.of(yield)
        : OptionalDouble.empty();
  }

  private boolean hasOutflow() {
    for (int i = 0; i < count; i++) {
      if (amounts[i] < 0) {
        return true;
      }
    }
    return false;
  }
}
