package dev.rayic.instrument;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.DayCount;
import dev.rayic.core.Refusal;
import dev.rayic.core.Tenor;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A bond's fixed or floating coupons, as far as they are known on a day. */
public final class Coupons {
  private final Bond bond;
  private final CouponTerms terms;
  private final LocalDate asOf;
  private final List<CouponPeriod> periods;

  public Coupons(Bond bond, LocalDate asOf) {
    this.bond = bond;
    this.terms = bond.coupon();
    this.asOf = asOf;
    this.periods = Schedule.of(bond);
  }

  public List<CouponPeriod> periods() {
    return periods;
  }

  public Optional<CouponPeriod> holding(LocalDate day) {
    return periods.stream().filter(period -> period.holds(day)).findFirst();
  }

  public double amount(CouponPeriod period) {
    Optional<Double> known = period.knownOn(asOf);
    if (known.isPresent()) {
      return known.get();
    }
    if (terms.type() == CouponTerms.Type.ZERO) {
      return 0;
    }
    return terms.type().floats() ? latestKnown() : fromTerms(period);
  }

  /** Accrued interest per 100 by the bond's day count: Ek/1(a) and directive 4.1(2). */
  public double accrued(LocalDate day) {
    return holding(day).map(period -> accrued(period, day)).orElse(0.0);
  }

  private double accrued(CouponPeriod period, LocalDate day) {
    Double perYear = terms.perYear();
    if (terms.type() == CouponTerms.Type.FIXED
        && perYear != null
        && period.knownOn(asOf).isEmpty()) {
      return perYear * years(period, day) * period.outstanding() / 100;
    }
    DayCount count = terms.dayCount();
    return amount(period)
        * count.days(period.start(), day)
        / Math.max(1, count.days(period.start(), period.end()));
  }

  /** Ek/2: an unknown coupon equals the latest known one, whatever the length of its period. */
  private double latestKnown() {
    for (int i = periods.size() - 1; i >= 0; i--) {
      Optional<Double> known = periods.get(i).knownOn(asOf);
      if (known.isPresent()) {
        return known.get();
      }
    }
    // The terms give the coupon of a whole period, so a short first one does not shrink the rest.
    CouponPeriod running = holding(asOf).orElse(periods.get(0));
    Tenor tenor = terms.period();
    return fromTerms(
        tenor == null
            ? running
            : new CouponPeriod(
                tenor.shift(running.end(), -1), running.end(), running.outstanding(), 0, null));
  }

  private double fromTerms(CouponPeriod period) {
    Double perPeriod = terms.perPeriod();
    Double perYear = terms.perYear();
    Tenor tenor = terms.period();
    double share = period.outstanding() / 100;
    if (perPeriod != null) {
      return perPeriod
          * share
          * (tenor == null || isRegular(period, tenor)
              ? 1
              : period.days()
                  / (double)
                      BusinessCalendar.daysBetween(tenor.shift(period.end(), -1), period.end()));
    }
    if (perYear != null) {
      boolean even =
          tenor != null
              && tenor.inMonths()
              && terms.dayCount().paysEvenCoupons()
              && isRegular(period, tenor);
      return perYear * share * (even ? requireNonNull(tenor).years() : years(period, period.end()));
    }
    throw new Refusal(
        Code.BAD_TERMS,
        text(
            "The coupon of {0} due on {1} is unknown. Enter it in coupons.csv, or fill in period_coupon or annual_coupon.",
            bond.id(), period.end()),
        bond.identity().origin());
  }

  /** Only the first period can be short or long. */
  private boolean isRegular(CouponPeriod period, Tenor tenor) {
    return period.start().isAfter(periods.get(0).start())
        || tenor.shift(period.end(), -1).equals(period.start())
        || tenor.shift(bond.maturity(), -periods.size()).equals(period.start());
  }

  private double years(CouponPeriod period, LocalDate to) {
    Tenor tenor = terms.period();
    if (terms.dayCount() != DayCount.ACT_ACT_ICMA) {
      return terms.dayCount().days(period.start(), to) / (double) terms.dayCount().basis();
    }
    if (tenor == null) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("ACT/ACT-ICMA needs the coupon period. Fill in the period of {0}.", bond.id()),
          bond.identity().origin());
    }
    return isRegular(period, tenor)
        ? tenor.years() * BusinessCalendar.daysBetween(period.start(), to) / period.days()
        : terms.dayCount().years(period.start(), to, tenor, period.end());
  }
}
