package dev.rayic.instrument;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import dev.rayic.core.BusinessCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/**
 * A foreign exchange's hours.
 *
 * @param closes in its own zone
 * @param holidays the id of one of Strata's calendars, or "" if its holidays are not known
 */
public record Exchange(
    String mic, ZoneId zone, LocalTime closes, Set<DayOfWeek> weekend, String holidays) {

  /** Strata's calendars that are those of an exchange. */
  public static final List<String> CALENDARS = List.of("NYSE", "GBLO", "JPTO");

  /** Whether the day's session has ended by a time of the same day in Istanbul. */
  public boolean hasClosed(LocalDate day, LocalTime istanbulTime) {
    return !day.atTime(closes)
        .atZone(zone)
        .isAfter(day.atTime(istanbulTime).atZone(BusinessCalendar.ISTANBUL));
  }

  public boolean isShut(LocalDate day) {
    return weekend.contains(day.getDayOfWeek())
        || (!holidays.isEmpty()
            && HolidayCalendarId.of(holidays).resolve(ReferenceData.standard()).isHoliday(day));
  }
}
