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
import java.util.ArrayList;
import java.util.List;

/** The day's fees and expenses. The books carry what accrued before it. */
final class Fees {
  private static final BigDecimal PERCENT_DAYS = BigDecimal.valueOf(36_500);
  private static final long BOARD_BASE = 100_000;

  private Fees() {}

  static BigDecimal management(Fund fund, BigDecimal beforeFees, Day day, Trail trail) {
    BigDecimal ratePct = fund.feesOn(day.date()).managementPct();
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

  static List<ExpenseLine> expenses(Fund fund, BigDecimal beforeFees, Day day, Trail trail) {
    List<ExpenseLine> lines = new ArrayList<>(0);
    int days = daysBetween(day.date(), day.priceDate());
    fund.feesOn(day.date())
        .expenses()
        .forEach(
            (name, expense) -> {
              BigDecimal amount =
                  Money.divide(
                      expense.aYear(beforeFees).multiply(BigDecimal.valueOf(days)),
                      BigDecimal.valueOf(365));
              if (amount.signum() != 0) {
                trail.step(
                    text(
                        "Expense {0}: {1} × {2} / 365 = {3}.",
                        name,
                        expense.inPercent()
                            ? text("{0} × {1}%", beforeFees, expense.figure())
                            : expense.figure(),
                        days,
                        amount));
                lines.add(new ExpenseLine(name, amount));
              }
            });
    return lines;
  }

  /**
   * Guide 10: so many in a hundred thousand of the value that remains after it, for the part of the
   * quarter that has passed. The day's fee is that, less what the books have {@code accrued}.
   */
  static BigDecimal board(
      Fund fund, BigDecimal afterManagement, BigDecimal accrued, Day day, Trail trail) {
    LocalDate first = day.date().with(IsoFields.DAY_OF_QUARTER, 1);
    LocalDate next = first.plusMonths(3);
    boolean lastDay = !day.priceDate().isBefore(next);
    Settings rates = fund.feesOn(day.date()).settings();
    FeeRates.BoardFee charged = rates.get(FeeRates.BOARD_FEE);
    BigDecimal base = afterManagement.add(accrued);
    if (charged == FeeRates.BoardFee.NONE
        || (charged == FeeRates.BoardFee.QUARTER_END && !lastDay)
        || base.signum() <= 0) {
      return Money.ZERO;
    }
    int days = daysBetween(first, next);
    LocalDate from =
        fund.launched() == null || fund.launched().isBefore(first) ? first : fund.launched();
    int passed = Math.max(0, daysBetween(from, lastDay ? next : day.priceDate()));
    long share = rates.get(FeeRates.BOARD_FEE_PER_100000);
    BigDecimal toDate =
        Money.divide(
            base.multiply(BigDecimal.valueOf(share * passed)),
            BigDecimal.valueOf((BOARD_BASE + share) * days));
    trail.step(
        text(
            "Board fee: {0} × {1} / {2} × {3} / {4} days of the quarter = {5}.",
            base, share, BOARD_BASE + share, passed, days, toDate));
    if (accrued.signum() != 0) {
      trail.step(
          text(
              "The books have accrued {0} of it, so the day's board fee is {1}.",
              accrued, toDate.subtract(accrued)));
    }
    if (accrued.compareTo(toDate.add(toDate)) > 0) {
      trail.warn(
          Code.SUSPECT_BOOKS,
          text(
              "The books have accrued a board fee of {0}, but this quarter's is only {1} so far, and the rest was released. If it is last quarter's unpaid fee, give it the type payable.",
              accrued, toDate),
          Origin.NONE);
    }
    return toDate.subtract(accrued);
  }
}
