package dev.rayic.period;

import dev.rayic.core.BusinessCalendar;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;

/** Some days of a period, at a bit each. */
final class DayMarks {

  private final LocalDate from;
  private final BitSet marked = new BitSet();

  DayMarks(Period period) {
    this.from = period.from();
  }

  void mark(LocalDate date) {
    marked.set(BusinessCalendar.daysBetween(from, date));
  }

  boolean has(LocalDate date) {
    return marked.get(BusinessCalendar.daysBetween(from, date));
  }

  List<LocalDate> days() {
    return marked.stream().mapToObj(from::plusDays).toList();
  }
}
