package dev.rayic.core;

import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.StubConvention;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Regular payment dates: a period, and for one in months the day of the month on which it pays.
 * Dates count back from the last, and none moves for a holiday.
 *
 * @param roll NONE if each date is simply a period before the next
 */
public record PaymentCycle(Tenor tenor, RollConvention roll) {
  private static final int LAST_DAY = 31;

  public static PaymentCycle of(Tenor tenor) {
    return new PaymentCycle(tenor, RollConventions.NONE);
  }

  /**
   * The cycle of a bond or a swap.
   *
   * @param start its first regular date, if that is known
   * @param known any of its payment dates that the user has listed
   */
  public static PaymentCycle of(
      Tenor tenor,
      @Nullable LocalDate start,
      LocalDate end,
      List<LocalDate> known,
      Edition edition) {
    return tenor.inMonths() && edition.has(Correction.MONTH_ENDS)
        ? new PaymentCycle(tenor, RollConvention.ofDayOfMonth(rollDay(tenor, start, end, known)))
        : of(tenor);
  }

  /**
   * A maturity on 28 February may belong to a cycle on any day from the 28th on, so the other dates
   * decide.
   */
  private static int rollDay(
      Tenor tenor, @Nullable LocalDate start, LocalDate end, List<LocalDate> known) {
    if (!isMonthEnd(end)) {
      return end.getDayOfMonth();
    }
    List<LocalDate> onCycle =
        Stream.concat(known.stream(), Stream.ofNullable(start))
            .filter(date -> date.getDayOfMonth() >= end.getDayOfMonth())
            .filter(
                date ->
                    YearMonth.from(date).until(YearMonth.from(end), ChronoUnit.MONTHS)
                            % tenor.count()
                        == 0)
            .toList();
    boolean lastDays =
        (start != null && isMonthEnd(start))
            || onCycle.stream().anyMatch(date -> date.getDayOfMonth() > end.getDayOfMonth());
    return onCycle.stream()
        .filter(date -> !isMonthEnd(date))
        .findFirst()
        .map(LocalDate::getDayOfMonth)
        .orElse(lastDays ? LAST_DAY : end.getDayOfMonth());
  }

  private static boolean isMonthEnd(LocalDate date) {
    return date.getDayOfMonth() == date.lengthOfMonth();
  }

  /** The date so many periods before a payment date. */
  public LocalDate before(LocalDate date, long periods) {
    LocalDate shifted = tenor.shift(date, -periods);
    return roll.matches(date) ? roll.adjust(shifted) : shifted;
  }

  /** The payment dates after {@code start} and up to {@code end}, which is the last of them. */
  public List<LocalDate> dates(LocalDate start, LocalDate end) {
    if (!end.isAfter(start)) {
      return List.of();
    }
    boolean ownDay = tenor.inMonths() && (roll.equals(RollConventions.NONE) || !roll.matches(end));
    List<LocalDate> dates =
        PeriodicSchedule.of(
                start,
                end,
                tenor.inMonths()
                    ? Frequency.ofMonths(tenor.count())
                    : Frequency.ofDays(tenor.count()),
                BusinessDayAdjustment.NONE,
                StubConvention.SHORT_INITIAL,
                ownDay ? RollConvention.ofDayOfMonth(end.getDayOfMonth()) : roll)
            .createUnadjustedDates();
    return dates.subList(1, dates.size());
  }
}
