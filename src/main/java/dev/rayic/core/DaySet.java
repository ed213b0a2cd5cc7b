package dev.rayic.core;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Set;

/** Single dates, and days that come back every year. */
public record DaySet(Set<LocalDate> dates, Set<MonthDay> yearly) {
  public static final DaySet NONE = new DaySet(Set.of(), Set.of());

  public boolean contains(LocalDate day) {
    return dates.contains(day) || yearly.contains(MonthDay.from(day));
  }
}
