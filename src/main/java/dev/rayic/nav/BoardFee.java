package dev.rayic.nav;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.fund.FeeRates;
import dev.rayic.fund.Fund;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.IsoFields;

/**
 * Guide 10: so many in a hundred thousand of the value that remains after it, for the part of the
 * quarter that has passed. The day's fee is that, less what the books have accrued.
 */
final class BoardFee {
  private static final long BASE = 100_000;

  private final BigDecimal accrued;
  private final boolean chargedToday;
  private final long share;
  private final int passed;
  private final int days;

  BoardFee(Fund fund, BigDecimal accrued, Day day) {
    LocalDate first = day.date().with(IsoFields.DAY_OF_QUARTER, 1);
    LocalDate next = first.plusMonths(3);
    boolean lastDay = !day.priceDate().isBefore(next);
    LocalDate from =
        fund.launched() == null || fund.launched().isBefore(first) ? first : fund.launched();
    Settings rates = fund.feesOn(day.date()).settings();
    this.accrued = accrued;
    this.chargedToday =
        switch (rates.get(FeeRates.BOARD_FEE)) {
          case NONE -> false;
          case QUARTER_END -> lastDay;
          case DAILY -> true;
        };
    this.share = rates.get(FeeRates.BOARD_FEE_PER_100000);
    this.passed = Math.max(0, daysBetween(from, lastDay ? next : day.priceDate()));
    this.days = daysBetween(first, next);
  }

  /** The fee to date as a part of the total value after it. */
  BigDecimal rate() {
    return chargedToday
        ? BigDecimal.valueOf(share * passed)
            .divide(BigDecimal.valueOf((BASE + share) * days - share * passed), Money.EXACT)
        : BigDecimal.ZERO;
  }

  /** What the books have accrued, if the fee to date takes its place today. */
  BigDecimal accruedToRecharge() {
    return chargedToday ? accrued : Money.ZERO;
  }

  BigDecimal charge(BigDecimal afterOtherFees, Trail trail) {
    BigDecimal base = afterOtherFees.add(accrued);
    if (!chargedToday || base.signum() <= 0) {
      return Money.ZERO;
    }
    BigDecimal toDate =
        Money.divide(
            base.multiply(BigDecimal.valueOf(share * passed)),
            BigDecimal.valueOf((BASE + share) * days));
    trail.step(text("valuation.board-fee", base, share, BASE + share, passed, days, toDate));
    if (accrued.signum() != 0) {
      trail.step(text("valuation.board-fee-for-day", accrued, toDate.subtract(accrued)));
    }
    if (accrued.compareTo(toDate.add(toDate)) > 0) {
      trail.warn(
          Code.SUSPECT_BOOKS,
          text("valuation.board-fee-over-accrued", accrued, toDate),
          Origin.NONE);
    }
    return toDate.subtract(accrued);
  }
}
