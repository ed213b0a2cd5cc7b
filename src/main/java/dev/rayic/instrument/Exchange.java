package dev.rayic.instrument;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.DaySet;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/**
 * A foreign exchange's hours, in its own zone.
 *
 * @param holidays the id of one of Strata's calendars, or "" if its holidays are not known
 * @param closedOn further days on which it is shut
 * @param earlyOn the days on which it closes at {@code earlyClose}
 */
public record Exchange(
    String mic,
    ZoneId zone,
    LocalTime opens,
    LocalTime closes,
    Set<DayOfWeek> weekend,
    String holidays,
    DaySet closedOn,
    LocalTime earlyClose,
    DaySet earlyOn) {

  /**
   * Strata's calendars whose holidays are an exchange's. EUTA has those that all of Europe keeps.
   */
  public static final List<String> CALENDARS = List.of("NYSE", "GBLO", "JPTO", "EUTA");

  /** Whether the day's session has ended by a time of the same day in Istanbul. */
  public boolean hasClosed(LocalDate day, LocalTime istanbulTime) {
    return hasPassed(earlyOn.contains(day) ? earlyClose : closes, day, istanbulTime);
  }

  /** Whether the day's session has begun by a time of the same day in Istanbul. */
  public boolean hasOpened(LocalDate day, LocalTime istanbulTime) {
    return !isShut(day) && hasPassed(opens, day, istanbulTime);
  }

  private boolean hasPassed(LocalTime own, LocalDate day, LocalTime istanbulTime) {
    return !day.atTime(own)
        .atZone(zone)
        .isAfter(day.atTime(istanbulTime).atZone(BusinessCalendar.ISTANBUL));
  }

  public boolean isShut(LocalDate day) {
    return weekend.contains(day.getDayOfWeek())
        || closedOn.contains(day)
        || (!holidays.isEmpty() && isHoliday(holidays, day));
  }

  public static boolean isHoliday(String calendar, LocalDate day) {
    return HolidayCalendarId.of(calendar).resolve(ReferenceData.standard()).isHoliday(day);
  }
}
