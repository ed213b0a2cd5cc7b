package dev.rayic.pricing;

import java.time.LocalDate;

/** A payment per 100 nominal. */
public record Flow(LocalDate date, double coupon, double principal) {
  public double amount() {
    return coupon + principal;
  }
}
