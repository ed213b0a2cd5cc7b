package dev.rayic.instrument;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Tenor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lays out a bond's periods from its terms and its rows in coupons.csv. */
public final class Schedule {
  /** Without an issue date, a schedule is counted back this far. */
  private static final int LONGEST_YEARS = 50;

  private Schedule() {}

  public static List<CouponPeriod> of(Bond bond) {
    Map<LocalDate, ListedCoupon> listed = new HashMap<>();
    bond.listed().forEach(row -> listed.put(row.date(), row));
    LocalDate start = start(bond);
    List<LocalDate> dates = dates(bond, start, listed.keySet());
    for (ListedCoupon row : bond.listed()) {
      if (!dates.contains(row.date())) {
        throw new Refusal(
            Code.BAD_TERMS,
            text(
                "{0} is not a coupon date of {1}, whose periods count back from its maturity on {2}. Correct the date, or list every coupon up to maturity.",
                row.date(), bond.id(), bond.maturity()),
            row.origin());
      }
    }
    Tenor period = bond.coupon().period();
    if (period != null
        && bond.coupon().firstCoupon() == null
        && !start.isAfter(period.shift(dates.get(0), -2))
        && bond.coupon().type() != CouponTerms.Type.ZERO) {
      // The rows list only the coupons that are left, so the first of them has an ordinary period.
      start = period.shift(dates.get(0), -1);
    }
    double[] principals = principals(bond, dates, listed);
    double outstanding = 0;
    for (double principal : principals) {
      outstanding += principal;
    }
    List<CouponPeriod> periods = new ArrayList<>();
    for (int i = 0; i < dates.size(); i++) {
      periods.add(
          new CouponPeriod(
              i == 0 ? start : dates.get(i - 1),
              dates.get(i),
              outstanding,
              principals[i],
              listed.get(dates.get(i))));
      outstanding -= principals[i];
    }
    return periods;
  }

  private static LocalDate start(Bond bond) {
    return bond.issueDate() != null ? bond.issueDate() : bond.maturity().minusYears(LONGEST_YEARS);
  }

  private static List<LocalDate> dates(Bond bond, LocalDate start, Set<LocalDate> listed) {
    CouponTerms terms = bond.coupon();
    if (listed.contains(bond.maturity()) || terms.type() == CouponTerms.Type.ZERO) {
      return Stream.concat(listed.stream(), Stream.of(bond.maturity()))
          .filter(date -> date.isAfter(start) && !date.isAfter(bond.maturity()))
          .distinct()
          .sorted()
          .toList();
    }
    Tenor period = terms.period();
    if (period == null) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "{0} pays coupons, but their dates are unknown. Fill in its period, or list every coupon up to maturity in coupons.csv.",
              bond.id()),
          bond.identity().origin());
    }
    LocalDate first = terms.firstCoupon();
    List<LocalDate> dates =
        period.datesBackFrom(bond.maturity(), first == null ? start : first.minusDays(1));
    if (first != null && (dates.indexOf(first) != 0 || !first.isAfter(start))) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "The first_coupon of {0} must be after its issue date, and a whole number of periods before its maturity.",
              bond.id()),
          bond.identity().origin());
    }
    return dates;
  }

  /** Whatever the rows do not repay is repaid at maturity, unless its row says otherwise. */
  private static double[] principals(
      Bond bond, List<LocalDate> dates, Map<LocalDate, ListedCoupon> listed) {
    double[] principals = new double[dates.size()];
    double repaid = 0;
    for (int i = 0; i < principals.length; i++) {
      ListedCoupon row = listed.get(dates.get(i));
      principals[i] = row == null || row.principal() == null ? 0 : row.principal();
      repaid += principals[i];
    }
    if (repaid > 100.001) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "The principal rows of {0} add up to {1}. They are per 100 nominal, so correct them to 100.",
              bond.id(), repaid),
          bond.listed().get(0).origin());
    }
    if (principals[principals.length - 1] == 0) {
      principals[principals.length - 1] = Math.max(0, 100 - repaid);
    }
    return principals;
  }
}
