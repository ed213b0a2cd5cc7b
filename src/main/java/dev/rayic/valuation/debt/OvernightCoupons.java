package dev.rayic.valuation.debt;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.CouponPeriod;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Coupons;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Directive 4.1.1(c) and Ek/1: the coupons and accrued interest of TLREF and TLREFK paper, per 100.
 */
final class OvernightCoupons {
  private final Bond bond;
  private final BondLink.Overnight link;
  private final Coupons coupons;
  private final Day day;
  private final BusinessCalendar calendar;
  private final Trail trail;
  private final String indexName;

  /** YGS. */
  private final int basis;

  private @Nullable IntToDoubleFunction projection;

  OvernightCoupons(Bond bond, BondLink.Overnight link, Coupons coupons, Day day, Trail trail) {
    this.bond = bond;
    this.link = link;
    this.coupons = coupons;
    this.day = day;
    this.calendar = day.calendar();
    this.trail = trail;
    this.indexName = link.index() + "-INDEX";
    this.basis = bond.coupon().dayCount().basis();
  }

  double coupon(CouponPeriod period) {
    return period
        .knownOn(day.date())
        .orElseGet(
            () ->
                (hasEnded(period) ? ended(period) : projection().applyAsDouble(period.days()))
                    * period.outstanding()
                    / 100);
  }

  /**
   * Absent where the formula would need a figure that is dated after T or is not on file. It enters
   * no price.
   */
  @Nullable Double accrued(LocalDate date) {
    CouponPeriod period = coupons.holding(date).orElse(null);
    if (period == null || period.knownOn(day.date()).isPresent() || date.equals(period.start())) {
      return period == null || date.equals(period.start()) ? 0 : coupons.accrued(date);
    }
    try {
      return byFormula(period.start(), date) * period.outstanding() / 100;
    } catch (Refusal notOnFile) {
      return null;
    }
  }

  /**
   * With no lag, the index formula of a period that ends on A needs A's index, so that period is
   * still projected.
   */
  private boolean hasEnded(CouponPeriod period) {
    return !period.end().isAfter(day.priceDate())
        && (bond.coupon().type() != CouponTerms.Type.TLREF_INDEX
            || !lagged(period.end()).isAfter(lastFixing()));
  }

  private double ended(CouponPeriod period) {
    double amount = byFormula(period.start(), period.end());
    trail.step(
        text(
            "valuation.overnight-coupon",
            period.end(),
            bond.coupon().type(),
            link.lag(),
            link.spreadPct(),
            amount));
    return amount;
  }

  /** Ek/1(b), (c) and (d), from the period's start k to a value date V. */
  private double byFormula(LocalDate start, LocalDate value) {
    int days = daysBetween(start, value);
    if (bond.coupon().type() == CouponTerms.Type.TLREF_INDEX) {
      boolean justAfterHoliday =
          !calendar.isBusinessDay(start) && value.equals(calendar.next(start));
      return growth(
              lagged(start), justAfterHoliday ? calendar.next(lagged(value)) : lagged(value), true)
          .applyAsDouble(days);
    }
    double sum = 0;
    double product = 1;
    boolean ownNights = day.has(Correction.TLREF_NIGHTS);
    for (LocalDate date :
        calendar.businessDays(ownNights ? calendar.minus(start, 0) : start, value.minusDays(1))) {
      // A coupon date in a holiday splits the nights of the business day before it between two
      // periods.
      int nights =
          ownNights
              ? daysBetween(
                  Collections.max(List.of(date, start)),
                  Collections.min(List.of(calendar.next(date), value)))
              : daysBetween(date, calendar.next(date));
      double earned = nights * fixing(link.index(), lagged(date)) / basis;
      sum += earned;
      product *= 1 + earned / 100;
    }
    return (bond.coupon().type() == CouponTerms.Type.TLREF_AVERAGE ? sum : (product - 1) * 100)
        + spread(days);
  }

  /** The coupon for a period of so many days, at the index's return between two days. */
  private IntToDoubleFunction growth(LocalDate from, LocalDate to, boolean compounded) {
    double ratio = fixing(indexName, to) / fixing(indexName, from);
    // EG. A day's index already holds the nights up to the next business day.
    double observed = daysBetween(calendar.next(from), calendar.next(to));
    return days -> scaled(ratio, days / observed, compounded) + spread(days);
  }

  /** The return in percent of growing by a ratio so many times over. */
  private static double scaled(double ratio, double times, boolean compounded) {
    return (compounded ? Math.pow(ratio, times) - 1 : (ratio - 1) * times) * 100;
  }

  /** The running period, and every later one, pays the index's return so far. */
  private IntToDoubleFunction projection() {
    if (projection == null) {
      projection = project();
    }
    return projection;
  }

  private IntToDoubleFunction project() {
    Policy.Projection method = day.setting(Policy.TLREF_PROJECTION);
    boolean compounded = method == Policy.Projection.COMPOUND;
    List<CouponPeriod> periods = coupons.periods();
    int running = (int) periods.stream().takeWhile(this::hasEnded).count();
    LocalDate from =
        lagged(
            periods
                .get(
                    day.setting(Policy.TLREF_PROJECTION_FROM) == Policy.ProjectionFrom.ISSUE
                        ? 0
                        : running)
                .start());
    LocalDate to = Collections.min(List.of(lagged(day.priceDate()), lastFixing()));
    if (to.isAfter(from)) {
      trail.step(
          text(
              "valuation.coupons-projected",
              indexName,
              fixing(indexName, from),
              from,
              fixing(indexName, to),
              to,
              link.spreadPct()));
      trail.step(
          compounded
              ? text("valuation.projection-compounded")
              : text("valuation.projection-scaled"));
      return growth(from, to, compounded);
    }
    if (running > 0) {
      CouponPeriod previous = periods.get(running - 1);
      double amount = coupon(previous) * 100 / previous.outstanding();
      trail.step(text("valuation.new-period-unobserved", amount));
      return days -> amount;
    }
    LocalDate latest =
        Objects.requireNonNullElse(
            day.market().series(link.index()).days().floor(day.date()), day.date());
    double rate = fixing(link.index(), latest);
    trail.step(text("valuation.first-period-unobserved", link.index(), latest, rate));
    return days -> scaled(1 + rate / (100.0 * basis), days, compounded) + spread(days);
  }

  /** T, or on a half day without T's index the business day before it (article 5(4)). */
  private LocalDate lastFixing() {
    if (day.halfDay()
        && day.market().series(indexName).on(day.date()).isEmpty()
        && link.lag() <= 1) {
      trail.warn(
          Code.SOURCE_FALLBACK, text("valuation.overnight-half-day", indexName), Origin.NONE);
      return day.previous();
    }
    return day.date();
  }

  private double spread(int days) {
    return link.spreadPct() * days / basis;
  }

  private LocalDate lagged(LocalDate date) {
    return calendar.minus(date, link.lag());
  }

  private double fixing(String series, LocalDate date) {
    Timeline<SeriesPoint> fixings = day.market().series(series);
    List<SeriesPoint> found = fixings.on(date);
    if (found.isEmpty()
        && day.halfDay()
        && date.equals(day.date())
        && series.equals(link.index())) {
      trail.warn(Code.SOURCE_FALLBACK, text("valuation.overnight-half-day", series), Origin.NONE);
      found = fixings.on(day.previous());
    }
    if (found.isEmpty()) {
      throw new Refusal(Code.NO_PRICE, text("valuation.overnight-rate-missing", series, date));
    }
    return found.get(0).value().doubleValue();
  }
}
