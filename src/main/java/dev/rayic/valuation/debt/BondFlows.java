package dev.rayic.valuation.debt;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.CouponPeriod;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Coupons;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bond's payments and accrued interest, as they are known or projected on the valuation day. */
final class BondFlows {
  private static final int LONGEST_PERIOD_DAYS = 2 * 366;

  private final Bond bond;
  private final Day day;
  private final Trail trail;
  private final Coupons coupons;
  private final @Nullable OvernightCoupons overnight;

  BondFlows(Bond bond, Day day, Trail trail) {
    this.bond = bond;
    this.day = day;
    this.trail = trail;
    this.coupons = new Coupons(bond, day.date(), day.edition());
    this.overnight =
        bond.link() instanceof BondLink.Overnight link
            ? new OvernightCoupons(bond, link, coupons, day, trail)
            : null;
  }

  /** The payments after the anchor's date or after T, whichever is earlier. */
  List<Flow> after(LocalDate anchorDate) {
    return between(anchorDate.isAfter(day.date()) ? day.date() : anchorDate, LocalDate.MAX);
  }

  List<Flow> between(LocalDate from, LocalDate upTo) {
    for (CouponPeriod period : coupons.periods()) {
      if (period.hasGap() && from.isBefore(period.completeFrom())) {
        throw new Refusal(
            Code.BAD_TERMS,
            text(
                "valuation.coupon-maybe-missing",
                bond.id(),
                Collections.max(List.of(from, period.start())),
                period.end()),
            bond.identity().origin());
      }
    }
    return ending(from, upTo)
        .map(
            period ->
                new Flow(
                    period.end(),
                    coupon(period),
                    period.principal(),
                    period.outstanding(),
                    unfixedDays(period)))
        .toList();
  }

  boolean areFixed(LocalDate from, LocalDate upTo) {
    return ending(from, upTo).noneMatch(this::hasStandIn);
  }

  private Stream<CouponPeriod> ending(LocalDate from, LocalDate upTo) {
    return coupons.periods().stream()
        .filter(period -> period.end().isAfter(from) && !period.end().isAfter(upTo));
  }

  private boolean hasStandIn(CouponPeriod period) {
    return bond.coupon().type() == CouponTerms.Type.FLOATING
        && period.knownOn(day.date()).isEmpty()
        && !coupons.isSetByTerms(period);
  }

  /** Absent if it cannot be told. */
  @Nullable Double accrued(LocalDate date) {
    if (coupons.holding(date).filter(CouponPeriod::hasGap).isPresent()) {
      return null;
    }
    return overnight != null ? overnight.accrued(date) : Double.valueOf(coupons.accrued(date));
  }

  /** A vendor's clean price is per 100 of what is still outstanding. */
  double dirty(double clean, LocalDate date) {
    double accrued = coupons.accrued(date);
    if (accrued > 0
        && coupons
            .holding(date)
            .filter(period -> period.hasGap() || period.days() > LONGEST_PERIOD_DAYS)
            .isPresent()) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.period-start-unknown", bond.id()),
          bond.identity().origin());
    }
    double outstanding =
        coupons
            .holding(date)
            .map(CouponPeriod::outstanding)
            .orElse(date.isBefore(bond.maturity()) ? 100.0 : 0.0);
    double dirty = clean * (outstanding / 100) + accrued;
    trail.step(
        text(
            "valuation.clean-plus-accrued",
            clean,
            outstanding,
            accrued,
            date,
            bond.coupon().dayCount().label(),
            dirty));
    return dirty;
  }

  /**
   * An overnight coupon is fixed night by night, and any other floater's when its period begins.
   */
  private int unfixedDays(CouponPeriod period) {
    if (!bond.coupon().type().floats() || period.knownOn(day.date()).isPresent()) {
      return 0;
    }
    return period.start().isAfter(day.date())
        ? period.days()
        : overnight != null ? Math.max(0, daysBetween(day.priceDate(), period.end())) : 0;
  }

  private double coupon(CouponPeriod period) {
    if (overnight != null) {
      return overnight.coupon(period);
    }
    double amount = coupons.amount(period);
    if (period.start().isBefore(day.date()) && hasStandIn(period)) {
      trail.warn(
          Code.COUPON_NOT_FIXED,
          text("valuation.latest-coupon-stands-in", period.end(), amount),
          bond.identity().origin());
    }
    return amount;
  }
}
