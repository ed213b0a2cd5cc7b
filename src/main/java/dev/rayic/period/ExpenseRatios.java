package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Expenses as percentages of the average total value, for the two reports that publish them so. */
public record ExpenseRatios(FundPeriod fund) {
  /** The account of the figures that funds.yml gives for the year's first days. */
  public static final String OPENING = Spending.OPENING;

  /** Of an account's expenses since the year's start. */
  public Measured inYear(Measured account) {
    return ratio(account, account.value(), PeriodMeasure.AVERAGE_TOTAL_VALUE_YEAR_TO_DATE);
  }

  /** The Guide's Ek/2: all of the period's expenses, whoever bore them. */
  public Measured incurred() {
    BigDecimal net = total().value();
    return ratio(
        total(), net == null ? null : net.add(refunded()), PeriodMeasure.AVERAGE_TOTAL_VALUE);
  }

  /** What the founder paid back within the period. */
  public Measured borneByFounder() {
    return ratio(total(), refunded(), PeriodMeasure.AVERAGE_TOTAL_VALUE);
  }

  public Measured net() {
    return ratio(total(), total().value(), PeriodMeasure.AVERAGE_TOTAL_VALUE);
  }

  private Measured total() {
    return fund.figure(PeriodMeasure.EXPENSES_TOTAL).orElseThrow();
  }

  private BigDecimal refunded() {
    return fund.figures(PeriodMeasure.EXPENSE).stream()
        .filter(account -> account.subject().equals(DayCosts.REFUND))
        .flatMap(account -> account.whole().stream())
        .findFirst()
        .orElse(Money.ZERO)
        .negate();
  }

  private Measured ratio(Measured source, @Nullable BigDecimal lira, PeriodMeasure over) {
    if (lira == null || source.whole().isEmpty()) {
      return source.spoils(PeriodMeasure.EXPENSE_RATIO_PCT);
    }
    return fund.figure(over)
        .flatMap(Measured::whole)
        .filter(average -> average.signum() > 0)
        .map(
            average ->
                Measured.of(
                    PeriodMeasure.EXPENSE_RATIO_PCT,
                    Measured.pct(lira, average),
                    text("period.share-of-average", lira, average, Measured.pct(lira, average))))
        .orElseGet(
            () -> Measured.lacking(PeriodMeasure.EXPENSE_RATIO_PCT, text("period.no-average")));
  }
}
