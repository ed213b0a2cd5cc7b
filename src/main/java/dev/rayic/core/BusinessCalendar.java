package dev.rayic.core;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Borsa İstanbul's business days. It knows the years in which it lists a closed day, and no others.
 */
public final class BusinessCalendar {
  public static final ZoneId ISTANBUL = ZoneId.of("Europe/Istanbul");

  /** How a listed day differs from an ordinary one. OPEN takes back another file's entry. */
  public enum DayKind {
    CLOSED,
    HALF,
    EQUITY_CLOSED,
    OPEN
  }

  private final Map<LocalDate, DayKind> days;
  private final Set<Integer> years;

  public BusinessCalendar(Map<LocalDate, DayKind> days) {
    this.days = Map.copyOf(days);
    this.years =
        days.keySet().stream()
            .filter(day -> days.get(day) == DayKind.CLOSED)
            .map(LocalDate::getYear)
            .collect(Collectors.toSet());
  }

  public static int daysBetween(LocalDate from, LocalDate to) {
    return (int) (to.toEpochDay() - from.toEpochDay());
  }

  public boolean covers(LocalDate day) {
    return years.contains(day.getYear());
  }

  public boolean isBusinessDay(LocalDate day) {
    DayOfWeek weekday = day.getDayOfWeek();
    return weekday != DayOfWeek.SATURDAY
        && weekday != DayOfWeek.SUNDAY
        && days.get(day) != DayKind.CLOSED;
  }

  public boolean isHalfDay(LocalDate day) {
    return days.get(day) == DayKind.HALF;
  }

  public boolean isEquityClosed(LocalDate day) {
    return days.get(day) == DayKind.EQUITY_CLOSED;
  }

  public LocalDate next(LocalDate day) {
    return step(day, 1);
  }

  public LocalDate previous(LocalDate day) {
    return step(day, -1);
  }

  /**
   * So many business days before a day. With none, it is the day itself or the last business day
   * before it.
   */
  public LocalDate minus(LocalDate day, int businessDays) {
    LocalDate found = businessDays == 0 && !isBusinessDay(day) ? previous(day) : day;
    for (int i = 0; i < businessDays; i++) {
      found = previous(found);
    }
    return found;
  }

  /** The business days from one day to another, both included. */
  public List<LocalDate> businessDays(LocalDate from, LocalDate to) {
    return from.isAfter(to)
        ? List.of()
        : from.datesUntil(to.plusDays(1)).filter(this::isBusinessDay).toList();
  }

  private LocalDate step(LocalDate from, int direction) {
    LocalDate day = from.plusDays(direction);
    while (!isBusinessDay(day)) {
      day = day.plusDays(direction);
    }
    return day;
  }
}
