package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.Language;
import dev.rayic.settings.ScheduleSettings;
import java.text.ParseException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.Date;
import java.util.List;
import java.util.Locale;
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
   * The first time on the day that its cron expression names, or the shipped time if it names none.
   * Empty on a holiday.
   */
  public Optional<Instant> start(LocalDate day, BusinessCalendar calendar) {
    if (!calendar.isBusinessDay(day)) {
      return Optional.empty();
    }
    Setting<String> cron = cronOf(day, calendar);
    return firstTime(settings.get(cron), day).or(() -> firstTime(cron.standard(), day));
  }

  /** A warning, if the day is a business day that its cron expression leaves out. */
  public Optional<Text> skipping(LocalDate day, BusinessCalendar calendar, Language language) {
    Setting<String> cron = cronOf(day, calendar);
    String written = settings.get(cron);
    if (written.equals(cron.standard()) || firstTime(written, day).isPresent()) {
      return Optional.empty();
    }
    return start(day, calendar)
        .map(
            shipped ->
                text(
                    "app.cron-skips-day",
                    cron.name(),
                    written,
                    day.getDayOfWeek()
                        .getDisplayName(
                            TextStyle.FULL, Locale.forLanguageTag(Names.label(language))),
                    day,
                    LocalTime.ofInstant(shipped, BusinessCalendar.ISTANBUL)));
  }

  /**
   * For each of the two expressions, the warning of the first day that it leaves out within a year.
   */
  public List<Text> warnings(LocalDate today, BusinessCalendar calendar, Language language) {
    return ScheduleSettings.CRONS.stream()
        .flatMap(
            cron ->
                today
                    .datesUntil(today.plusYears(1))
                    .filter(day -> calendar.covers(day) && cronOf(day, calendar).equals(cron))
                    .flatMap(day -> skipping(day, calendar, language).stream())
                    .limit(1))
        .toList();
  }

  private static Setting<String> cronOf(LocalDate day, BusinessCalendar calendar) {
    return calendar.isHalfDay(day) ? ScheduleSettings.HALF_DAY : ScheduleSettings.FULL_DAY;
  }

  @SuppressWarnings("JavaUtilDate") // Quartz's API.
  private static Optional<Instant> firstTime(String expression, LocalDate day) {
    try {
      CronExpression cron = new CronExpression(expression);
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
