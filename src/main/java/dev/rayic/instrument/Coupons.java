package dev.rayic.instrument;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.DayCount;
import dev.rayic.core.Edition;
import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bond's fixed or floating coupons, as far as they are known on a day. */
public final class Coupons {
  private final Bond bond;
  private final CouponTerms terms;
  private final LocalDate asOf;
  private final Edition edition;
  private final @Nullable PaymentCycle cycle;
  private final List<CouponPeriod> periods;

  public Coupons(Bond bond, LocalDate asOf, Edition edition) {
    this.bond = bond;
    this.terms = bond.coupon();
    this.asOf = asOf;
    this.edition = edition;
    this.cycle = Schedule.cycle(bond, edition);
    this.periods = Schedule.of(bond, cycle, asOf, edition);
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
    return terms.type().floats() ? floating(period) : fromTerms(period);
  }

  /** Whether a period's coupon is the one that a floater's own terms give, which is its first. */
  public boolean isSetByTerms(CouponPeriod period) {
    return period.equals(periods.get(0)) && (terms.perPeriod() != null || terms.perYear() != null);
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

  /**
   * Ek/2: an unknown coupon equals the latest known one per 100 outstanding, whatever the length of
   * its period.
   */
  private double floating(CouponPeriod period) {
    boolean corrected = edition.has(Correction.AMORTISING_FLOATERS);
    for (int i = periods.size() - 1; i >= 0 && !(corrected && isSetByTerms(period)); i--) {
      CouponPeriod fixed = periods.get(i);
      Optional<Double> known = fixed.knownOn(asOf);
      if (known.isPresent() && (!corrected || fixed.outstanding() > 0)) {
        return known.get() * (corrected ? period.outstanding() / fixed.outstanding() : 1);
      }
    }
    // The terms give the coupon of a whole period, so a short first one does not shrink the rest.
    CouponPeriod running = holding(asOf).orElse(periods.get(0));
    LocalDate start = cycle == null ? running.start() : cycle.before(running.end(), 1);
    return fromTerms(
        new CouponPeriod(
            start, running.end(), (corrected ? period : running).outstanding(), 0, null, start));
  }

  private double fromTerms(CouponPeriod period) {
    Double perPeriod = terms.perPeriod();
    Double perYear = terms.perYear();
    double share = period.outstanding() / 100;
    if (perPeriod != null) {
      return perPeriod
          * share
          * (cycle == null || isRegular(period, cycle)
              ? 1
              : period.days()
                  / (double)
                      BusinessCalendar.daysBetween(cycle.before(period.end(), 1), period.end()));
    }
    if (perYear != null) {
      boolean even =
          cycle != null
              && cycle.tenor().inMonths()
              && terms.dayCount().paysEvenCoupons()
              && isRegular(period, cycle);
      return perYear
          * share
          * (even ? requireNonNull(cycle).tenor().years() : years(period, period.end()));
    }
    throw new Refusal(
        Code.BAD_TERMS,
        text("valuation.coupon-unknown", bond.id(), period.end()),
        bond.identity().origin());
  }

  /** Only the first period can be short or long. */
  private boolean isRegular(CouponPeriod period, PaymentCycle regular) {
    return period.start().isAfter(periods.get(0).start())
        || regular.before(period.end(), 1).equals(period.start())
        || regular.before(bond.maturity(), periods.size()).equals(period.start());
  }

  private double years(CouponPeriod period, LocalDate to) {
    if (terms.dayCount() != DayCount.ACT_ACT_ICMA) {
      return terms.dayCount().days(period.start(), to) / (double) terms.dayCount().basis();
    }
    if (cycle == null) {
      throw new Refusal(
          Code.BAD_TERMS, text("valuation.icma-needs-period", bond.id()), bond.identity().origin());
    }
    return isRegular(period, cycle)
        ? cycle.tenor().years() * BusinessCalendar.daysBetween(period.start(), to) / period.days()
        : terms.dayCount().years(period.start(), to, cycle, period.end());
  }
}
