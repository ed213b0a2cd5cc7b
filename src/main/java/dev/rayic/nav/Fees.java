package dev.rayic.nav;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.fund.FeeRates;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Policy;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The day's fees and expenses, for each day from T to A. The books carry what accrued before. */
record Fees(BigDecimal management, List<ExpenseLine> expenses, BigDecimal board) {
  private static final BigDecimal YEAR = BigDecimal.valueOf(365);

  /** {@code accruedBoardFee} is among the payables that {@code beforeFees} is net of. */
  static Fees charge(
      Fund fund, BigDecimal beforeFees, BigDecimal accruedBoardFee, Day day, Trail trail) {
    FeeRates rates = fund.feesOn(day.date());
    int days = daysBetween(day.date(), day.priceDate());
    BoardFee board = new BoardFee(fund, accruedBoardFee, day);
    BigDecimal base =
        day.setting(Policy.FEE_BASE) == Policy.FeeBase.AFTER
            ? totalAfterFees(beforeFees, rates, days, board, trail)
            : beforeFees;
    BigDecimal management = management(base, rates, days, trail);
    List<ExpenseLine> expenses = expenses(base, rates, days, trail);
    BigDecimal left =
        beforeFees.subtract(management).subtract(Money.sum(expenses, ExpenseLine::amount));
    return new Fees(management, expenses, board.charge(left, trail));
  }

  BigDecimal expensesTotal() {
    return Money.sum(expenses, ExpenseLine::amount);
  }

  BigDecimal total() {
    return management.add(expensesTotal()).add(board);
  }

  /**
   * Funds charge their percentages on the total value that they publish, which is after all of the
   * day's fees. So that value is solved for first.
   */
  private static BigDecimal totalAfterFees(
      BigDecimal beforeFees, FeeRates rates, int days, BoardFee board, Trail trail) {
    BigDecimal pct = rates.managementPctAYear();
    BigDecimal fixed = Money.ZERO;
    for (FeeRates.Expense expense : rates.expenses().values()) {
      if (expense.inPercent()) {
        pct = pct.add(expense.figure());
      } else {
        fixed = fixed.add(forDays(expense.figure(), days));
      }
    }
    if (pct.signum() == 0 || beforeFees.compareTo(fixed) <= 0) {
      return beforeFees.subtract(fixed);
    }
    BigDecimal daysRates =
        pct.movePointLeft(2)
            .multiply(BigDecimal.valueOf(days))
            .divide(YEAR, Money.EXACT)
            .add(board.rate());
    BigDecimal before = beforeFees.add(board.accruedToRecharge());
    BigDecimal total = before.subtract(fixed).divide(BigDecimal.ONE.add(daysRates), Money.EXACT);
    if (board.accruedToRecharge().signum() != 0) {
      trail.step(text("valuation.board-fee-added-back", board.accruedToRecharge(), before));
    }
    trail.step(
        text(
            "valuation.percentage-fee-base",
            before,
            fixed,
            daysRates.stripTrailingZeros(),
            Money.round(total)));
    return total;
  }

  private static BigDecimal management(BigDecimal base, FeeRates rates, int days, Trail trail) {
    BigDecimal pct = rates.managementPctAYear();
    if (pct.signum() == 0 || base.signum() <= 0) {
      return Money.ZERO;
    }
    BigDecimal fee = forDays(base.multiply(pct).movePointLeft(2), days);
    BigDecimal daily = rates.settings().get(FeeRates.MANAGEMENT_PER_100000_A_DAY);
    trail.step(
        daily.signum() == 0
            ? text("valuation.management-fee-pct", Money.round(base), pct, days, fee)
            : text("valuation.management-fee-daily", Money.round(base), daily, days, fee));
    return fee;
  }

  private static List<ExpenseLine> expenses(
      BigDecimal base, FeeRates rates, int days, Trail trail) {
    List<ExpenseLine> lines = new ArrayList<>(0);
    rates
        .expenses()
        .forEach(
            (name, expense) -> {
              BigDecimal amount = forDays(expense.aYear(base), days);
              if (amount.signum() != 0) {
                trail.step(
                    text(
                        "valuation.expense-accrual",
                        name,
                        expense.inPercent()
                            ? text(
                                "valuation.amount-times-pct", Money.round(base), expense.figure())
                            : expense.figure(),
                        days,
                        amount));
                lines.add(new ExpenseLine(name, amount));
              }
            });
    return lines;
  }

  private static BigDecimal forDays(BigDecimal aYear, int days) {
    return Money.divide(aYear.multiply(BigDecimal.valueOf(days)), YEAR);
  }
}
