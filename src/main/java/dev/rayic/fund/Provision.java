package dev.rayic.fund;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of provisions.csv: the board's write-down (karşılık) of a holding.
 *
 * @param fund a key; empty for all funds
 * @param days the calendar days over which it is made
 * @param reopened the first day on which a suspended share traded again
 * @param offering whether it says that the share is closed for a secondary offering, and so takes
 *     no write-down (Guide 5.1.1(f))
 * @param reached the part of the value that earlier rows had written down by {@code from}
 */
public record Provision(
    String fund,
    String instrument,
    LocalDate from,
    BigDecimal pct,
    String reason,
    String decision,
    int days,
    @Nullable LocalDate reopened,
    boolean offering,
    BigDecimal reached,
    Origin origin) {
  /** The same row, going on from an earlier one. A share that has reopened starts afresh. */
  Provision after(Provision earlier) {
    boolean ended =
        earlier.pct.signum() == 0 || (earlier.reopened != null && !earlier.reopened.isAfter(from));
    return ended
        ? this
        : new Provision(
            fund,
            instrument,
            from,
            pct,
            reason,
            decision,
            days,
            reopened,
            offering,
            earlier.part(from),
            origin);
  }

  /** How many of its days have passed by a date. */
  public int daysPassed(LocalDate date) {
    return Math.min(days, BusinessCalendar.daysBetween(from, date));
  }

  /** The part of the value that has been written down by a date. */
  public BigDecimal part(LocalDate date) {
    int passed = daysPassed(date);
    return pct.multiply(BigDecimal.valueOf(passed))
        .add(reached.multiply(BigDecimal.valueOf(100L * (days - passed))))
        .divide(BigDecimal.valueOf(100L * days), Money.EXACT);
  }

  /** Whether the gap at its reopening has been booked by a date, be it a gain or a loss. */
  public boolean isSpent(LocalDate date) {
    return reopened != null
        && BusinessCalendar.daysBetween(reopened, date)
            >= Math.max(daysPassed(reopened), days - daysPassed(reopened));
  }
}
