package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.instrument.AssetClass;
import dev.rayic.ledger.Account;
import dev.rayic.period.DayCosts;
import dev.rayic.period.ExpenseRatios;
import dev.rayic.period.Measured;
import dev.rayic.period.Period;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.Language;
import dev.rayic.report.LedgerLabels;
import dev.rayic.report.table.ReportTable.Shape;
import org.jspecify.annotations.Nullable;

/** What people call a period's figures, and how they read them. */
public final class MeasureNames {
  private MeasureNames() {}

  public static Text of(PeriodMeasure measure) {
    return switch (measure) {
      case UNIT_PRICE -> text("period.name-unit-price");
      case PREVIOUS_PRICE -> text("period.name-previous-price");
      case RETURN_PCT -> text("period.name-return-pct");
      case GROSS_RETURN_PCT -> text("period.name-gross-return-pct");
      case BENCHMARK_RETURN_PCT -> text("period.name-benchmark-return-pct");
      case EXCESS_RETURN_PCT -> text("period.name-excess-return-pct");
      case INFORMATION_RATIO -> text("period.name-information-ratio");
      case RETURN_YEAR_TO_DATE_PCT -> text("period.name-return-year-to-date-pct");
      case RETURN_12_MONTHS_PCT -> text("period.name-return-12-months-pct");
      case RETURN_SINCE_LAUNCH_PCT -> text("period.name-return-since-launch-pct");
      case MONTH_RETURN_PCT -> text("period.name-month-return-pct");
      case MONTH_BENCHMARK_PCT -> text("period.name-month-benchmark-pct");
      case YEAR_RETURN_PCT -> text("period.name-year-return-pct");
      case YEAR_BENCHMARK_PCT -> text("period.name-year-benchmark-pct");
      case TOTAL_VALUE -> text("period.name-total-value");
      case UNITS -> text("period.name-units");
      case AVERAGE_TOTAL_VALUE -> text("period.name-average-total-value");
      case EXPENSE -> text("period.name-expense");
      case EXPENSES_TOTAL -> text("period.name-expenses-total");
      case EXPENSE_YEAR_TO_DATE -> text("period.name-expense-year-to-date");
      case EXPENSES_YEAR_TO_DATE -> text("period.name-expenses-year-to-date");
      case AVERAGE_TOTAL_VALUE_YEAR_TO_DATE -> text("period.name-average-total-value-year-to-date");
      case EXPENSE_RATIO_PCT -> text("period.name-expense-ratio-pct");
      case YEARLY_EXPENSE_CAP_PCT -> text("period.name-yearly-expense-cap-pct");
      case EXPENSE_CAP_PCT -> text("period.name-expense-cap-pct");
      case EXPENSE_REFUND -> text("period.name-expense-refund");
      case ALLOCATION_PCT -> text("period.name-allocation-pct");
      case TURNOVER_PCT -> text("period.name-turnover-pct");
      case AVERAGE_MATURITY_DAYS -> text("period.name-average-maturity-days");
      case ISSUED -> text("period.name-issued");
      case REDEEMED -> text("period.name-redeemed");
      case VOLATILITY_PCT -> text("period.name-volatility-pct");
      case RISK_VALUE -> text("period.name-risk-value");
      case RISK_VALUE_TO_PUBLISH -> text("period.name-risk-value-to-publish");
      case DAYS_CORRECTED -> text("period.name-days-corrected");
      case DAYS_PENDING -> text("period.name-days-pending");
    };
  }

  /** With its subject, if it has one. */
  public static Text of(Measured figure) {
    return figure.subject().isEmpty()
        ? of(figure.measure())
        : text("{0} · {1}", of(figure.measure()), subject(figure));
  }

  public static Text subject(Measured figure) {
    return switch (figure.measure()) {
      case EXPENSE, EXPENSE_YEAR_TO_DATE -> account(figure.subject());
      case ALLOCATION_PCT, TURNOVER_PCT ->
          Names.constant(AssetClass.class, figure.subject())
              .map(ClassNames::of)
              .orElse(Text.verbatim(figure.subject()));
      default -> Text.verbatim(figure.subject());
    };
  }

  /** A user's own name stays as it is. */
  public static Text account(String name) {
    return switch (name) {
      case DayCosts.ACCRUED -> text("period.name-accrued");
      case DayCosts.TRADING_COSTS -> LedgerLabels.name(Account.COSTS);
      case DayCosts.REFUND -> text("period.name-refunded");
      case ExpenseRatios.OPENING -> text("period.name-opening");
      default -> LedgerLabels.name(name);
    };
  }

  public static Text incomplete() {
    return text("period.name-incomplete");
  }

  public static Text span(Period period) {
    return text("{0} – {1}", period.from(), period.to());
  }

  public static Shape shape(PeriodMeasure measure) {
    return switch (measure) {
      case UNIT_PRICE, PREVIOUS_PRICE -> Shape.PRICE;
      case UNITS -> Shape.QUANTITY;
      case TOTAL_VALUE,
          AVERAGE_TOTAL_VALUE,
          EXPENSE,
          EXPENSES_TOTAL,
          EXPENSE_YEAR_TO_DATE,
          EXPENSES_YEAR_TO_DATE,
          AVERAGE_TOTAL_VALUE_YEAR_TO_DATE,
          EXPENSE_REFUND,
          ISSUED,
          REDEEMED ->
          Shape.MONEY;
      case RISK_VALUE, RISK_VALUE_TO_PUBLISH, DAYS_CORRECTED, DAYS_PENDING -> Shape.WHOLE;
      case EXPENSE_RATIO_PCT, EXPENSE_CAP_PCT, INFORMATION_RATIO -> Shape.RATIO;
      default -> Shape.PERCENT;
    };
  }

  /** A figure that is incomplete always says so. One that the fund does not have is a dash. */
  public static String shown(@Nullable Measured figure, Language language) {
    if (figure == null) {
      return "–";
    }
    String number = new PageCell(language, shape(figure.measure())).format(figure.value());
    return figure.whole().isPresent()
        ? number
        : number.isEmpty()
            ? language.say(incomplete())
            : number + " (" + language.say(incomplete()) + ")";
  }
}
