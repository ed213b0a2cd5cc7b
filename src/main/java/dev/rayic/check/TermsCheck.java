package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.fund.CheckSettings;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.CouponPeriod;
import dev.rayic.instrument.Coupons;
import dev.rayic.instrument.Strip;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.debt.ListedTerms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a bond's terms with what the debt bulletin states of it, in the row of its starting
 * price and in the day's, and with the exchange's list of debt securities.
 */
record TermsCheck(Day day, Settings limits) {
  /** A payment that falls in a holiday may be counted to a business day so far from it. */
  private static final int LONGEST_HOLIDAY = 10;

  Optional<Finding> check(Bond bond, Price price) {
    return againstBulletin(bond, price).or(() -> againstList(bond));
  }

  /** An ISIN that the list has twice is wrong only if it agrees with neither row. */
  private Optional<Finding> againstList(Bond bond) {
    List<ListedDebt> rows = ListedTerms.rows(bond.identity().isin(), day);
    return rows.isEmpty() || rows.stream().anyMatch(row -> mismatch(bond, row).isEmpty())
        ? Optional.empty()
        : mismatch(bond, rows.get(0))
            .map(
                says ->
                    Finding.warning(
                            Code.TERMS_MISMATCH,
                            text("check.see-source", says, rows.get(0).origin().describe()))
                        .at(bond.identity().origin()));
  }

  private Optional<Text> mismatch(Bond bond, ListedDebt row) {
    if (row.maturity() != null && differs(bond.maturity(), row.maturity())) {
      return Optional.of(text("check.list-maturity-differs", row.maturity(), bond.maturity()));
    }
    if (Strip.of(row.key(), day.edition()).isPresent()) {
      // The coupons that the list shows are its whole bond's.
      return Optional.empty();
    }
    Coupons coupons = new Coupons(bond, day.date(), day.edition());
    // Near a coupon's date, the list may mean that coupon or the next.
    List<CouponPeriod> near =
        Stream.of(-LONGEST_HOLIDAY, 0, LONGEST_HOLIDAY)
            .flatMap(days -> coupons.holding(row.date().plusDays(days)).stream())
            .toList();
    LocalDate next = row.nextCoupon();
    if (next != null
        && !near.isEmpty()
        && near.stream().allMatch(period -> differs(period.end(), next))) {
      return Optional.of(text("check.list-coupon-date-differs", next, near.get(0).end()));
    }
    BigDecimal rate = row.nextCouponPct();
    return rate != null
            && row.isFixed()
            && !bond.coupon().type().floats()
            && !near.isEmpty()
            && near.stream()
                .allMatch(
                    period ->
                        Math.abs(
                                coupons.amount(period) * 100 / period.outstanding()
                                    - rate.doubleValue())
                            > 0.01 + 0.02 * rate.doubleValue())
        ? Optional.of(
            text("check.list-coupon-differs", rate, Figures.rounded(coupons.amount(near.get(0)))))
        : Optional.empty();
  }

  private Optional<Finding> againstBulletin(Bond bond, Price price) {
    return Stream.of(day.date(), price.sourceDate())
        .distinct()
        .flatMap(date -> day.market().on(DebtTrade.class, day.debtKey(bond), date).stream())
        .flatMap(
            row ->
                mismatch(bond, row)
                    .map(
                        says ->
                            Finding.warning(
                                    Code.TERMS_MISMATCH,
                                    text("check.see-source", says, row.origin().describe()))
                                .at(bond.identity().origin()))
                    .stream())
        .findFirst();
  }

  private Optional<Text> mismatch(Bond bond, DebtTrade row) {
    Optional<LocalDate> maturity =
        stated(row.daysToMaturity(), row).filter(date -> differs(bond.maturity(), date));
    if (maturity.isPresent()) {
      return Optional.of(text("check.bulletin-maturity-differs", maturity.get(), bond.maturity()));
    }
    if (row.daysToCoupon() == null && row.accrued() == null) {
      return Optional.empty();
    }
    Coupons coupons = new Coupons(bond, day.date(), day.edition());
    return coupons
        .holding(row.valueDate())
        .flatMap(
            period ->
                stated(row.daysToCoupon(), row)
                    .filter(date -> differs(period.end(), date))
                    .map(date -> text("check.bulletin-coupon-date-differs", date, period.end()))
                    .or(() -> accrued(bond, coupons, period, row)));
  }

  /**
   * A linked bond's accrued interest is in other units, and a coupon that is not fixed yet is only
   * an estimate.
   */
  private Optional<Text> accrued(Bond bond, Coupons coupons, CouponPeriod period, DebtTrade row) {
    if (row.accrued() == null
        || row.accrued().signum() == 0
        || !(bond.link() instanceof BondLink.None)
        || period.hasGap()
        || (bond.coupon().type().floats()
            && period.knownOn(day.date()).isEmpty()
            && !coupons.isSetByTerms(period))) {
      return Optional.empty();
    }
    double theirs = row.accrued().doubleValue();
    double ours = coupons.accrued(row.valueDate());
    double slack =
        limits.get(CheckSettings.ACCRUED_INTEREST_GAP).doubleValue()
            + 2 * coupons.amount(period) / Math.max(1, period.days());
    return Math.abs(ours - theirs) <= slack
        ? Optional.empty()
        : Optional.of(
            text(
                "check.bulletin-accrued-differs",
                row.valueDate(),
                row.accrued(),
                Figures.rounded(ours)));
  }

  private static Optional<LocalDate> stated(@Nullable BigDecimal days, DebtTrade row) {
    return Optional.ofNullable(days)
        .filter(
            count ->
                count.doubleValue() >= 1
                    && count.doubleValue() < 40_000
                    && count.stripTrailingZeros().scale() <= 0)
        .map(count -> row.valueDate().plusDays(count.longValue()));
  }

  private boolean differs(LocalDate ours, LocalDate theirs) {
    return !ours.equals(theirs)
        && (Math.abs(daysBetween(ours, theirs)) > LONGEST_HOLIDAY
            || !day.calendar()
                .next(ours.minusDays(1))
                .equals(day.calendar().next(theirs.minusDays(1))));
  }
}
