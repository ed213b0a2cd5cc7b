package dev.rayic.pricing;

import java.time.LocalDate;

/**
 * A payment per 100 nominal.
 *
 * @param outstanding the principal that earns its coupon
 * @param unfixedDays the days of its period for which the rate is still to be fixed
 */
public record Flow(
    LocalDate date, double coupon, double principal, double outstanding, int unfixedDays) {
  /** A fixed payment on the whole nominal. */
  public Flow(LocalDate date, double coupon, double principal) {
    this(date, coupon, principal, 100, 0);
  }

  public double amount() {
    return coupon + principal;
  }

  public Flow on(LocalDate other) {
    return new Flow(other, coupon, principal, outstanding, unfixedDays);
  }

  public Flow paying(double otherCoupon) {
    return new Flow(date, otherCoupon, principal, outstanding, unfixedDays);
  }
}
