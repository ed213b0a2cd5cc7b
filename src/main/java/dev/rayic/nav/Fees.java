package dev.rayic.nav;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.fund.Fund;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.IsoFields;

/** The day's two fees. The books carry what accrued before it. */
final class Fees {
  private static final BigDecimal PERCENT_DAYS = BigDecimal.valueOf(36_500);
  private static final long BOARD_SHARE = 5;
  private static final long BOARD_BASE = 100_005;

  private Fees() {}

  static BigDecimal management(Fund fund, BigDecimal beforeFees, Day day, Trail trail) {
    BigDecimal ratePct = fund.fees().get(Fund.MANAGEMENT_PCT);
    if (ratePct.signum() == 0 || beforeFees.signum() <= 0) {
      return Money.ZERO;
    }
    int days = daysBetween(day.date(), day.priceDate());
    BigDecimal fee =
        Money.divide(beforeFees.multiply(ratePct).multiply(BigDecimal.valueOf(days)), PERCENT_DAYS);
    trail.step(
        text("Management fee: {0} × {1}% × {2} / 365 = {3}.", beforeFees, ratePct, days, fee));
    return fee;
  }

  /**
   * Guide 10: five in a hundred thousand of the value that remains after it, on a quarter's last
   * business day.
   */
  static BigDecimal board(Fund fund, BigDecimal afterManagement, Day day, Trail trail) {
    LocalDate first = day.date().with(IsoFields.DAY_OF_QUARTER, 1);
    LocalDate next = first.plusMonths(3);
    if (!fund.fees().get(Fund.BOARD_FEE)
        || day.priceDate().isBefore(next)
        || afterManagement.signum() <= 0) {
      return Money.ZERO;
    }
    int days = daysBetween(first, next);
    int open =
        fund.launched() == null
            ? days
            : Math.max(0, Math.min(days, daysBetween(fund.launched(), next)));
    BigDecimal fee =
        Money.divide(
            afterManagement.multiply(BigDecimal.valueOf(BOARD_SHARE * open)),
            BigDecimal.valueOf(BOARD_BASE * days));
    trail.step(
        text(
            "Board fee: {0} × 5 / 100005 × {1} / {2} days of the quarter = {3}.",
            afterManagement, open, days, fee));
    return fee;
  }
}
