package dev.rayic.instrument;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bond's payment dates, from its period and its rows in coupons.csv. */
final class CouponDates {
  /** A listed date may be this far from its regular one, as when it was moved for a holiday. */
  static final int SLACK_DAYS = 7;

  /** A listed amount so many times the regular coupon is that of a long period. */
  private static final double LONG_COUPON = 1.05;

  private final Bond bond;
  private final LocalDate start;
  private final List<ListedCoupon> rows;

  CouponDates(Bond bond, LocalDate start) {
    this.bond = bond;
    this.start = start;
    this.rows =
        bond.listed().stream()
            .filter(row -> row.date().isAfter(start) && !row.date().isAfter(bond.maturity()))
            .toList();
  }

  /** {@code cycle} is absent if the bond has no period. */
  List<LocalDate> all(@Nullable PaymentCycle cycle, Edition edition) {
    SortedSet<LocalDate> dates = new TreeSet<>();
    rows.forEach(row -> dates.add(row.date()));
    boolean reachMaturity = !dates.add(bond.maturity());
    if (bond.coupon().type() == CouponTerms.Type.ZERO) {
      return List.copyOf(dates);
    }
    if (!reachMaturity) {
      return regular(cycle);
    }
    if (cycle != null && edition.has(Correction.PARTIAL_SCHEDULES)) {
      dates.addAll(beforeFirstRow(cycle));
      for (int i = 1; i < rows.size(); i++) {
        dates.addAll(between(rows.get(i - 1).date(), rows.get(i).date(), cycle));
      }
    }
    return List.copyOf(dates);
  }

  private List<LocalDate> regular(@Nullable PaymentCycle cycle) {
    if (cycle == null) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.coupon-dates-unknown", bond.id()),
          bond.identity().origin());
    }
    LocalDate first = bond.coupon().firstCoupon();
    List<LocalDate> dates =
        cycle.dates(first == null ? start : first.minusDays(1), bond.maturity());
    if (first != null && (dates.indexOf(first) != 0 || !first.isAfter(start))) {
      throw new Refusal(
          Code.BAD_TERMS, text("valuation.bad-first-coupon", bond.id()), bond.identity().origin());
    }
    return dates;
  }

  private List<LocalDate> beforeFirstRow(PaymentCycle cycle) {
    ListedCoupon row = rows.get(0);
    LocalDate first = bond.coupon().firstCoupon();
    if (first != null && first.isAfter(start)) {
      return Stream.concat(
              Stream.of(first).filter(row.date().minusDays(SLACK_DAYS)::isAfter),
              upTo(row.date(), first, cycle).stream())
          .toList();
    }
    return isLongFirst(row, cycle) ? List.of() : upTo(row.date(), start, cycle);
  }

  /**
   * The dates after one day and up to a row. A row that was moved for a holiday does not move those
   * before it, unless its own cycle starts on that day.
   */
  private List<LocalDate> upTo(LocalDate row, LocalDate after, PaymentCycle cycle) {
    List<LocalDate> own = cycle.dates(after.plusDays(SLACK_DAYS), row);
    LocalDate regular = cycle.dates(row.minusDays(SLACK_DAYS + 1L), bond.maturity()).get(0);
    if (own.isEmpty()
        || daysBetween(row, regular) > SLACK_DAYS
        || cycle.before(own.get(0), 1).equals(after)) {
      return own;
    }
    return Stream.concat(
            cycle.dates(after.plusDays(SLACK_DAYS), regular).stream().filter(regular::isAfter),
            Stream.of(row))
        .toList();
  }

  private boolean isLongFirst(ListedCoupon row, PaymentCycle cycle) {
    CouponTerms terms = bond.coupon();
    Double regular =
        terms.perYear() != null
            ? Double.valueOf(terms.perYear() * cycle.tenor().years())
            : terms.perPeriod() != null || rows.size() == 1
                ? terms.perPeriod()
                : rows.get(1).amount();
    return terms.type() == CouponTerms.Type.FIXED
        && start.isAfter(cycle.before(row.date(), 2))
        && row.amount() != null
        && regular != null
        && row.amount() > regular * LONG_COUPON;
  }

  /** Rows that are no whole number of periods apart mark an odd period, which is left as it is. */
  private List<LocalDate> between(LocalDate earlier, LocalDate later, PaymentCycle cycle) {
    List<LocalDate> dates = upTo(later, earlier, cycle);
    return dates.isEmpty() || daysBetween(cycle.before(dates.get(0), 1), earlier) > SLACK_DAYS
        ? List.of()
        : dates;
  }
}
