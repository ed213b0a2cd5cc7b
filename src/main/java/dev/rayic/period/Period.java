package dev.rayic.period;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Setting;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calendar days, with both ends. */
public record Period(LocalDate from, LocalDate to) {

  public static Period of(YearMonth month) {
    return new Period(month.atDay(1), month.atEndOfMonth());
  }

  /** Of a month that is written 2026-07, or 07.2026 as in Turkey. */
  public static Optional<Period> ofMonth(String written) {
    return Setting.parseDate(
            written.matches("\\d\\d?[./]\\d{4}")
                ? written.replaceFirst("(\\d+).(\\d+)", "$2-$1-01").replaceFirst("-(\\d)-", "-0$1-")
                : written + "-01")
        .map(first -> of(YearMonth.from(first)));
  }

  /** From the first day of the year that it ends in. */
  public Period yearToDate() {
    return new Period(to.withDayOfYear(1), to);
  }

  /** Without the days before a fund's launch. It may then be empty. */
  public Period since(@Nullable LocalDate launched) {
    return launched != null && launched.isAfter(from) ? new Period(launched, to) : this;
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }

  public int calendarDays() {
    return BusinessCalendar.daysBetween(from, to) + 1;
  }

  public List<LocalDate> valuationDays(BusinessCalendar calendar) {
    return from.isAfter(to) ? List.of() : calendar.businessDays(from, to);
  }

  /** Empty unless it is just one calendar month. */
  public Optional<YearMonth> month() {
    return Optional.of(YearMonth.from(from)).filter(month -> of(month).equals(this));
  }

  public boolean endsAQuarter() {
    return to.plusDays(1).get(IsoFields.DAY_OF_QUARTER) == 1;
  }

  /** As its folder is named. */
  public String name() {
    return from + "_" + to;
  }
}
