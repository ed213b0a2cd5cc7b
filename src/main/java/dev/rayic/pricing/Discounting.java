package dev.rayic.pricing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The flows after a date, ready to be discounted to it: Σ flow / (1+y)^(days/365), as in Ek/2. */
public final class Discounting {
  private static final int MOST_STEPS = 100;
  private static final double RESIDUAL = 1e-11;

  private final int[] days;
  private final double[] amounts;
  private final int count;
  private final List<Flow> unfixed = new ArrayList<>(0);
  private final long from;

  public Discounting(List<Flow> flows, LocalDate to) {
    days = new int[flows.size()];
    amounts = new double[flows.size()];
    from = to.toEpochDay();
    int kept = 0;
    for (Flow flow : flows) {
      long away = flow.date().toEpochDay() - from;
      if (away > 0 && flow.amount() != 0) {
        days[kept] = (int) away;
        amounts[kept++] = flow.amount();
      }
      if (away > 0 && flow.unfixedDays() > 0) {
        unfixed.add(flow);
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

  public int firstDay() {
    return days[0];
  }

  public int lastDay() {
    return days[count - 1];
  }

  public double dirtyPriceFromYield(double yield) {
    return sum(Math.log1p(yield) / 365, false);
  }

  /**
   * The price after rates have moved. A coupon that is still to be fixed earns the move over its
   * unfixed days.
   */
  public double dirtyPriceAfterMove(double yield, double move) {
    double price = dirtyPriceFromYield(yield + move);
    for (Flow flow : unfixed) {
      double more =
          1 / factor(yield + move, flow.unfixedDays()) - 1 / factor(yield, flow.unfixedDays());
      price +=
          flow.outstanding() * more * factor(yield + move, (int) (flow.date().toEpochDay() - from));
    }
    return price;
  }

  /** The mean of the flows' days, weighted by their present values. */
  public double macaulayDays(double yield) {
    double daily = Math.log1p(yield) / 365;
    return sum(daily, true) / sum(daily, false);
  }

  /**
   * Coupons are mostly a fixed number of days apart, so one exponential serves for a run of them.
   */
  private double sum(double dailyRate, boolean timesDays) {
    double sum = 0;
    double factor = 1;
    double stepFactor = 1;
    int step = 0;
    int day = 0;
    for (int i = 0; i < count; i++) {
      if (days[i] - day != step) {
        step = days[i] - day;
        stepFactor = Math.exp(-dailyRate * step);
      }
      day = days[i];
      factor *= stepFactor;
      sum += amounts[i] * factor * (timesDays ? day : 1);
    }
    return sum;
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
    double daily = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double value = sum(daily, false);
      double error = Math.log(value / price);
      daily += error * value / sum(daily, true);
      if (!(Math.abs(error) > 1e-9)) {
        break;
      }
    }
    double yield = Math.expm1(daily * 365);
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
