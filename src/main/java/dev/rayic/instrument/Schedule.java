package dev.rayic.instrument;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a bond's periods from its terms and its rows in coupons.csv. */
public final class Schedule {
  /** Without an issue date, a schedule is counted back this far. */
  private static final int LONGEST_YEARS = 50;

  /** Paper that runs no longer than this may pay its only coupon at maturity. */
  private static final int LONGEST_SINGLE_DAYS = 400;

  private Schedule() {}

  /** Absent if the bond has no period. */
  static @Nullable PaymentCycle cycle(Bond bond, Edition edition) {
    CouponTerms terms = bond.coupon();
    return terms.period() == null
        ? null
        : PaymentCycle.of(
            terms.period(),
            terms.firstCoupon() != null ? terms.firstCoupon() : bond.issueDate(),
            bond.maturity(),
            Stream.concat(
                    bond.listed().stream().map(ListedCoupon::date),
                    Stream.ofNullable(bond.issueDate()))
                .toList(),
            edition);
  }

  static List<CouponPeriod> of(
      Bond bond, @Nullable PaymentCycle cycle, LocalDate asOf, Edition edition) {
    Map<LocalDate, ListedCoupon> listed = new HashMap<>();
    bond.listed().forEach(row -> listed.put(row.date(), row));
    LocalDate start = start(bond);
    List<LocalDate> dates = new CouponDates(bond, start).all(cycle, edition);
    refuseStrayRows(bond, dates);
    boolean paysCoupons = bond.coupon().type() != CouponTerms.Type.ZERO;
    if (cycle != null
        && paysCoupons
        && bond.coupon().firstCoupon() == null
        && !start.isAfter(cycle.before(dates.get(0), 2))) {
      // The rows list only the coupons that are left, so the first of them has an ordinary period.
      start = cycle.before(dates.get(0), 1);
    }
    boolean mayHaveGaps =
        paysCoupons
            && listed.containsKey(bond.maturity())
            && edition.has(Correction.PARTIAL_SCHEDULES);
    // A lone row with no coupon does not say that the coupon of its long period is paid at once.
    boolean statesLastCoupon =
        Optional.ofNullable(listed.get(bond.maturity())).map(ListedCoupon::amount).isPresent();
    double[] principals = principals(bond, dates, listed);
    double outstanding = 0;
    for (double principal : principals) {
      outstanding += principal;
    }
    List<CouponPeriod> periods = new ArrayList<>();
    for (int i = 0; i < dates.size(); i++) {
      LocalDate from = i == 0 ? start : dates.get(i - 1);
      LocalDate end = dates.get(i);
      boolean declared = i == 0 && (cycle != null || end.equals(bond.coupon().firstCoupon()));
      periods.add(
          new CouponPeriod(
              from,
              end,
              outstanding,
              principals[i],
              listed.get(end),
              mayHaveGaps && !declared
                  ? completeFrom(from, end, dates, cycle, statesLastCoupon ? asOf : end)
                  : from));
      outstanding -= principals[i];
    }
    return periods;
  }

  private static void refuseStrayRows(Bond bond, List<LocalDate> dates) {
    for (ListedCoupon row : bond.listed()) {
      if (!dates.contains(row.date())) {
        throw new Refusal(
            Code.BAD_TERMS,
            text("valuation.not-a-coupon-date", row.date(), bond.id(), bond.maturity()),
            row.origin());
      }
    }
  }

  private static LocalDate start(Bond bond) {
    return bond.issueDate() != null ? bond.issueDate() : bond.maturity().minusYears(LONGEST_YEARS);
  }

  /** A period of twice the usual length or more has room for a coupon that no row lists. */
  private static LocalDate completeFrom(
      LocalDate start,
      LocalDate end,
      List<LocalDate> dates,
      @Nullable PaymentCycle cycle,
      LocalDate asOf) {
    int days = daysBetween(start, end);
    if (cycle == null && dates.size() == 1) {
      return days <= LONGEST_SINGLE_DAYS
          ? start
          : Collections.max(List.of(asOf, end.minusDays(LONGEST_SINGLE_DAYS)));
    }
    int usual =
        cycle != null
            ? daysBetween(cycle.before(end, 1), end)
            : IntStream.range(1, dates.size())
                .map(i -> daysBetween(dates.get(i - 1), dates.get(i)))
                .sorted()
                .skip((dates.size() - 2) / 2)
                .findFirst()
                .orElseThrow();
    return days > usual && days >= 2 * usual - CouponDates.SLACK_DAYS
        ? end.minusDays(usual + 1L)
        : start;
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
          text("valuation.principal-rows-sum", bond.id(), repaid),
          bond.listed().get(0).origin());
    }
    if (principals[principals.length - 1] == 0) {
      principals[principals.length - 1] = Math.max(0, 100 - repaid);
    }
    return principals;
  }
}
