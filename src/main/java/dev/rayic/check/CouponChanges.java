package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.CouponPeriod;
import dev.rayic.instrument.Coupons;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.ListedCoupon;
import dev.rayic.instrument.Swap;
import dev.rayic.valuation.Day;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares an instrument's rows in coupons.csv with those of the last priced day. A row that fixes
 * a floating coupon, or only spells out what the terms gave, is no change.
 */
record CouponChanges(Day day, LocalDate since) {
  /** The origin is absent if the row has gone. */
  record Change(Text what, Origin origin) {}

  /** A row may give a coupon to the kuruş, where the terms give it exactly. */
  private static final double ROUNDING = 0.00501;

  /** A floater's next coupon may be announced so many days before its period starts. */
  private static final int ANNOUNCED_DAYS = 7;

  /** The earliest, since one moved date can shift all that follow. */
  Optional<Change> first(Instrument was, Instrument is) {
    if (figures(rows(was)).equals(figures(rows(is)))) {
      return Optional.empty();
    }
    return amounts(was, is)
        .or(
            () ->
                was instanceof Bond old && is instanceof Bond now
                    ? schedule(old, now)
                    : Optional.empty());
  }

  /**
   * Some users keep a floater's latest coupon on its own row. Only in its first period can that not
   * be a new fixing.
   */
  boolean mayBeRefixed(Bond bond) {
    if (!bond.coupon().type().floats()) {
      return false;
    }
    try {
      return bond.issueDate() == null
          || !coupons(bond).periods().get(0).end().isAfter(day.date().plusDays(ANNOUNCED_DAYS));
    } catch (Refusal noSchedule) {
      return true;
    }
  }

  private static List<ListedCoupon> rows(Instrument instrument) {
    return instrument instanceof Bond bond
        ? bond.listed()
        : instrument instanceof Swap swap ? swap.listed() : List.of();
  }

  private static List<?> figures(List<ListedCoupon> rows) {
    return rows.stream()
        .map(row -> Arrays.asList(row.date(), row.amount(), row.principal()))
        .toList();
  }

  /** An amount that was known has become another, or a fixing that is still to be paid has gone. */
  private Optional<Change> amounts(Instrument was, Instrument is) {
    boolean floats = !(is instanceof Bond bond) || bond.coupon().type().floats();
    for (ListedCoupon old : rows(was)) {
      Optional<ListedCoupon> now =
          rows(is).stream().filter(row -> row.date().equals(old.date())).findFirst();
      Double known = old.knownOn(since).orElse(null);
      Double amount = now.map(ListedCoupon::amount).orElse(null);
      if (known != null
          && !known.equals(amount)
          && (amount != null || (floats && old.date().isAfter(since)))) {
        return Optional.of(coupon(old.date(), known, amount, now.orElse(null)));
      }
    }
    return Optional.empty();
  }

  private Optional<Change> schedule(Bond was, Bond is) {
    try {
      Coupons before = coupons(was);
      Coupons now = coupons(is);
      List<CouponPeriod> old = toCome(before);
      List<CouponPeriod> periods = toCome(now);
      for (int i = 0; i < Math.min(old.size(), periods.size()); i++) {
        CouponPeriod one = old.get(i);
        CouponPeriod other = periods.get(i);
        if (!one.end().equals(other.end())) {
          return change(text("check.payment-date"), one.end(), other.end(), other.listed());
        }
        if (Math.abs(one.principal() - other.principal()) > 1e-9) {
          return change(
              text("check.principal-due-on", one.end()),
              one.principal(),
              other.principal(),
              other.listed());
        }
        if (!is.coupon().type().floats()
            && Math.abs(before.amount(one) - now.amount(other)) > ROUNDING) {
          return Optional.of(
              coupon(one.end(), before.amount(one), now.amount(other), other.listed()));
        }
      }
      return Optional.empty();
    } catch (Refusal noSchedule) {
      // A bond that has only the board's price needs none.
      return Optional.empty();
    }
  }

  private Coupons coupons(Bond bond) {
    return new Coupons(bond, day.date(), day.edition());
  }

  private List<CouponPeriod> toCome(Coupons coupons) {
    return coupons.periods().stream().filter(period -> period.end().isAfter(since)).toList();
  }

  private static Change coupon(
      LocalDate due, double was, @Nullable Double is, @Nullable ListedCoupon row) {
    return change(text("check.coupon-due-on", due), was, is, row).orElseThrow();
  }

  private static Optional<Change> change(
      Text term, Object was, @Nullable Object is, @Nullable ListedCoupon row) {
    return Optional.of(
        new Change(
            text("check.in-coupons-file", TermChanges.wasAndIs(term, was, is)),
            row == null ? Origin.NONE : row.origin()));
  }
}
