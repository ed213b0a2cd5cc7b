package dev.rayic.instrument;

import dev.rayic.core.BusinessCalendar;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One period of a bond's schedule.
 *
 * @param outstanding the principal per 100 that earns this period's coupon
 * @param principal what is repaid at its end
 * @param completeFrom later than the start if the period is so long that a coupon before this day
 *     may be missing from the schedule
 */
public record CouponPeriod(
    LocalDate start,
    LocalDate end,
    double outstanding,
    double principal,
    @Nullable ListedCoupon listed,
    LocalDate completeFrom) {
  /** Whether its true start is unknown. */
  public boolean hasGap() {
    return completeFrom.isAfter(start);
  }

  public int days() {
    return BusinessCalendar.daysBetween(start, end);
  }

  public boolean holds(LocalDate day) {
    return !day.isBefore(start) && day.isBefore(end);
  }

  public Optional<Double> knownOn(LocalDate day) {
    return listed == null ? Optional.empty() : listed.knownOn(day);
  }
}
