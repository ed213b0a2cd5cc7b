package dev.rayic.fund;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * What funds.yml says of a fund for the month's and the quarter's duties.
 *
 * @param expenseCapPct its own yearly cap, if it is below the regulator's
 * @param riskValue the one on its investor's form (yatırımcı bilgi formu)
 * @param benchmark each member's weight in percent
 * @param splits the new units for one old, by the first valuation day that has them
 */
public record PeriodTerms(
    @Nullable BigDecimal expenseCapPct,
    @Nullable OpeningExpenses opening,
    @Nullable Integer riskValue,
    Week week,
    Map<String, BigDecimal> benchmark,
    NavigableMap<LocalDate, BigDecimal> splits,
    Particulars particulars) {

  /** Section I of the monthly portfolio report, in the user's own words. Each may be empty. */
  public record Particulars(String founder, String manager, String term) {}

  /** The year's figures up to and including a day, for a fund whose earlier days are not stored. */
  public record OpeningExpenses(LocalDate to, BigDecimal expenses, BigDecimal averageTotalValue) {}

  /** What a weekly return runs over. */
  public enum Week {
    /** From one week's last valuation day to the next's. */
    WEEK_TO_WEEK,
    /** From a week's first valuation day to its last, as the Guide's footnote 23 can be read. */
    MONDAY_TO_FRIDAY
  }
}
