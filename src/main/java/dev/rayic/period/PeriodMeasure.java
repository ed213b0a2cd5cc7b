package dev.rayic.period;

import dev.rayic.core.Names;

/** The rows of period.csv, in their order. Their labels are a contract. */
public enum PeriodMeasure {
  UNIT_PRICE,
  PREVIOUS_PRICE,
  RETURN_PCT,
  GROSS_RETURN_PCT,
  BENCHMARK_RETURN_PCT,
  EXCESS_RETURN_PCT,
  INFORMATION_RATIO,
  RETURN_YEAR_TO_DATE_PCT,
  RETURN_12_MONTHS_PCT,
  RETURN_SINCE_LAUNCH_PCT,
  /** Its subject is a month, such as 2026-07. */
  MONTH_RETURN_PCT,
  MONTH_BENCHMARK_PCT,
  /** Its subject is a year. The last may not be whole yet. */
  YEAR_RETURN_PCT,
  YEAR_BENCHMARK_PCT,
  TOTAL_VALUE,
  UNITS,
  AVERAGE_TOTAL_VALUE,
  /** Its subject is an account. */
  EXPENSE,
  EXPENSES_TOTAL,
  /** The same from the year's first day or the launch, as the cap is tested. */
  EXPENSE_YEAR_TO_DATE,
  EXPENSES_YEAR_TO_DATE,
  AVERAGE_TOTAL_VALUE_YEAR_TO_DATE,
  EXPENSE_RATIO_PCT,
  YEARLY_EXPENSE_CAP_PCT,
  EXPENSE_CAP_PCT,
  EXPENSE_REFUND,
  /** Its subject is an asset class. */
  ALLOCATION_PCT,
  /** Its subject is an asset class, or empty for the whole portfolio. */
  TURNOVER_PCT,
  AVERAGE_MATURITY_DAYS,
  ISSUED,
  REDEEMED,
  VOLATILITY_PCT,
  RISK_VALUE,
  /** What the investor's form must show, by the four-month rule. */
  RISK_VALUE_TO_PUBLISH,
  DAYS_CORRECTED,
  DAYS_PENDING;

  public String label() {
    return Names.label(this);
  }
}
