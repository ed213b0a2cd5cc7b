package dev.rayic.instrument;

import dev.rayic.core.DayCount;
import dev.rayic.core.Tenor;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How a bond's coupons are set. Coupons are per 100, given for one period or for a year. */
public record CouponTerms(
    Type type,
    @Nullable Tenor period,
    @Nullable LocalDate firstCoupon,
    @Nullable Double perPeriod,
    @Nullable Double perYear,
    DayCount dayCount) {

  /** The coupon_type column. */
  public enum Type {
    ZERO,
    FIXED,
    FLOATING,
    TLREF_AVERAGE,
    TLREF_COMPOUND,
    TLREF_INDEX;

    public boolean isOvernight() {
      return floats() && this != FLOATING;
    }

    public boolean floats() {
      return this != ZERO && this != FIXED;
    }
  }
}
