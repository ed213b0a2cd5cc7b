package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.CouponPeriod;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Coupons;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bond's payments and accrued interest, as they are known or projected on the valuation day. */
final class BondFlows {
  private final Bond bond;
  private final Day day;
  private final Trail trail;
  private final Coupons coupons;

  BondFlows(Bond bond, Day day, Trail trail) {
    this.bond = bond;
    this.day = day;
    this.trail = trail;
    this.coupons = new Coupons(bond, day.date());
  }

  /** The payments after the anchor's date or after T, whichever is earlier. */
  List<Flow> after(LocalDate anchorDate) {
    LocalDate from = anchorDate.isAfter(day.date()) ? day.date() : anchorDate;
    return coupons.periods().stream()
        .filter(period -> period.end().isAfter(from))
        .map(period -> new Flow(period.end(), coupon(period), period.principal()))
        .toList();
  }

  @Nullable Double accrued(LocalDate date) {
    return coupons.accrued(date);
  }

  private double coupon(CouponPeriod period) {
    double amount = coupons.amount(period);
    if (bond.coupon().type() == CouponTerms.Type.FLOATING
        && period.start().isBefore(day.date())
        && period.knownOn(day.date()).isEmpty()
        && !bond.listed().isEmpty()) {
      trail.warn(
          Code.COUPON_NOT_FIXED,
          text(
              "The coupon due on {0} is not in coupons.csv, though its period has begun. The latest known one, {1}, stands in. Enter it once it is fixed.",
              period.end(), amount),
          bond.identity().origin());
    }
    return amount;
  }
}
