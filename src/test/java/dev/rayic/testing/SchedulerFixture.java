package dev.rayic.testing;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.settings.AppSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A data folder for the real clock's today, for the tests that start the real scheduler. */
public final class SchedulerFixture {
  public static final String SCHEDULE =
      "schedule: {full-day: '0 0 0 * * ?', full-day-cut-off: '23:59', retry-seconds: 1}";

  private SchedulerFixture() {}

  /**
   * The scheduler prices no weekend or holiday, so its log is made to begin before the last
   * business day, which it then catches up on. That day is returned.
   */
  public static String prepare(CliDriver cli, Path folder, String... settings) throws IOException {
    LocalDate today = LocalDate.now(BusinessCalendar.ISTANBUL);
    List<String> calendar = new ArrayList<>(List.of("date,kind"));
    IntStream.rangeClosed(-1, 1)
        .forEach(year -> calendar.add(today.plusYears(year).withDayOfYear(1) + ",closed"));
    today
        .minusDays(20)
        .datesUntil(today.plusDays(20))
        .filter(day -> day.getDayOfYear() > 1)
        .forEach(day -> calendar.add(day + ",open"));
    Files.write(folder.resolve("settings/calendar.csv"), calendar);
    BusinessCalendar days =
        AppSettings.load(
                new TestDataFolder(today.toString())
                    .file("user-config/calendar.csv", calendar.toArray(String[]::new)))
            .calendar();
    String before = days.previous(days.minus(today, 0)).toString();
    String last = days.minus(today, 0).toString();
    cli.configured(
        Stream.concat(Stream.of(SCHEDULE), Arrays.stream(settings)).toArray(String[]::new));
    cli.with(new TestDataFolder(before).balance("cash", "TRY", 1000))
        .run("run", "--date", before)
        .expect(0);
    cli.with(new TestDataFolder(last).usualRates().balance("cash", "TRY", 1000));
    return last;
  }
}
