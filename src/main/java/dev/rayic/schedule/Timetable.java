package dev.rayic.schedule;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Settings;
import dev.rayic.ingest.setup.Config;
import dev.rayic.settings.ScheduleSettings;
import java.text.ParseException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Date;
import java.util.Optional;
import java.util.TimeZone;
import org.quartz.CronExpression;

/**
 * When a day is first tried and when trying stops, in Istanbul time. config/rayic.yml describes the
 * settings.
 */
public record Timetable(Settings settings) {
  /** From a ZoneId, because TimeZone takes a name that it does not know for GMT. */
  static final TimeZone ZONE = TimeZone.getTimeZone(BusinessCalendar.ISTANBUL);

  public static Timetable of(Config config) {
    return new Timetable(config.section(ScheduleSettings.SECTION));
  }

  /**
   * The first time on the day that its cron expression names. Empty on a holiday, or if it names
   * none.
   */
  @SuppressWarnings("JavaUtilDate") // Quartz's API.
  public Optional<Instant> start(LocalDate day, BusinessCalendar calendar) {
    if (!calendar.isBusinessDay(day)) {
      return Optional.empty();
    }
    try {
      CronExpression cron =
          new CronExpression(
              settings.get(
                  calendar.isHalfDay(day) ? ScheduleSettings.HALF_DAY : ScheduleSettings.FULL_DAY));
      cron.setTimeZone(ZONE);
      return Optional.ofNullable(
              cron.getNextValidTimeAfter(Date.from(at(day, LocalTime.MIN).minusSeconds(1))))
          .map(Date::toInstant)
          .filter(first -> first.isBefore(at(day.plusDays(1), LocalTime.MIN)));
    } catch (ParseException e) {
      throw new IllegalStateException("The setting's parser checks it", e);
    }
  }

  Instant cutOff(LocalDate day, BusinessCalendar calendar) {
    return ScheduleSettings.cutOff(settings, day, calendar);
  }

  private static Instant at(LocalDate day, LocalTime time) {
    return day.atTime(time).atZone(BusinessCalendar.ISTANBUL).toInstant();
  }
}
