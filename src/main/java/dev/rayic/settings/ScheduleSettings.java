package dev.rayic.settings;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.quartz.CronExpression;

/**
 * The schedule section of rayic.yml. Every command checks it, so that a slip shows before
 * nightfall.
 */
public final class ScheduleSettings {
  public static final String SECTION = "schedule";

  public static final Setting<String> FULL_DAY = cron("full-day", "0 0 19 ? * MON-FRI");
  public static final Setting<String> HALF_DAY = cron("half-day", "0 0 14 ? * MON-FRI");
  public static final List<Setting<String>> CRONS = List.of(FULL_DAY, HALF_DAY);
  public static final Setting<LocalTime> FULL_DAY_CUT_OFF = time("full-day-cut-off", "22:00");
  public static final Setting<LocalTime> HALF_DAY_CUT_OFF = time("half-day-cut-off", "17:00");
  public static final Setting<Integer> RETRY_SECONDS =
      Setting.whole("retry-seconds", 600, 1, 86_400);
  public static final Setting<Integer> CATCH_UP_DAYS = Setting.whole("catch-up-days", 10, 0, 1000);
  public static final Setting<List<String>> NOTIFY = Setting.list("notify");
  public static final Setting<Boolean> FETCH = Setting.flag("fetch", false);

  static final List<Setting<?>> SETTINGS =
      List.of(
          FULL_DAY,
          HALF_DAY,
          FULL_DAY_CUT_OFF,
          HALF_DAY_CUT_OFF,
          RETRY_SECONDS,
          CATCH_UP_DAYS,
          NOTIFY,
          FETCH);

  private ScheduleSettings() {}

  /** When the scheduler stops trying a business day. */
  public static Instant cutOff(Settings settings, LocalDate day, BusinessCalendar calendar) {
    return day.atTime(settings.get(calendar.isHalfDay(day) ? HALF_DAY_CUT_OFF : FULL_DAY_CUT_OFF))
        .atZone(BusinessCalendar.ISTANBUL)
        .toInstant();
  }

  private static Setting<String> cron(String name, String standard) {
    return new Setting<>(
        name,
        standard,
        written -> {
          if (!written.equals(standard) && !CronExpression.isValidExpression(written)) {
            throw Setting.expected(text("app.expected-cron", standard));
          }
          return written;
        });
  }

  private static Setting<LocalTime> time(String name, String standard) {
    return new Setting<>(
        name,
        LocalTime.parse(standard),
        written -> {
          if (!written.matches("([01]\\d|2[0-3]):[0-5]\\d")) {
            throw Setting.expected(text("app.expected-time", standard));
          }
          return LocalTime.parse(written);
        });
  }
}
