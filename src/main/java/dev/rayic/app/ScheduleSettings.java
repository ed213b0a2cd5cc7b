package dev.rayic.app;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Setting;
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
  public static final Setting<LocalTime> FULL_DAY_CUT_OFF = time("full-day-cut-off", "22:00");
  public static final Setting<LocalTime> HALF_DAY_CUT_OFF = time("half-day-cut-off", "17:00");
  public static final Setting<Integer> RETRY_SECONDS =
      Setting.whole("retry-seconds", 600, 1, 86_400);
  public static final Setting<Integer> CATCH_UP_DAYS = Setting.whole("catch-up-days", 10, 0, 1000);
  public static final Setting<List<String>> NOTIFY = Setting.list("notify");
  static final List<Setting<?>> SETTINGS =
      List.of(
          FULL_DAY,
          HALF_DAY,
          FULL_DAY_CUT_OFF,
          HALF_DAY_CUT_OFF,
          RETRY_SECONDS,
          CATCH_UP_DAYS,
          NOTIFY);

  private ScheduleSettings() {}

  private static Setting<String> cron(String name, String standard) {
    return new Setting<>(
        name,
        standard,
        written -> {
          if (!written.equals(standard) && !CronExpression.isValidExpression(written)) {
            throw Setting.expected(
                text("a Quartz cron expression, which starts with seconds: {0}", standard));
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
            throw Setting.expected(text("a time such as {0}", standard));
          }
          return LocalTime.parse(written);
        });
  }
}
