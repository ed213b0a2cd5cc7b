package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.app.ScheduleSettings;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.schedule.Notification.Outcome;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Does whatever is due, each time it is woken. What is due follows from the clock, the calendar and
 * the log, never from the trigger that woke it, since a trigger that fires late says nothing of its
 * day.
 */
public final class DueDayRunner {
  /** The work and the memory that the duty relies on. */
  public interface Days {
    /** How each day last ended. The first marks where the duty began. */
    NavigableMap<LocalDate, String> log();

    void record(LocalDate date, String outcome);

    /** The last day that anyone has run. */
    Optional<LocalDate> lastRun();

    /** Prices the funds that have no price yet. It reports a failure rather than throwing it. */
    DayAttempt run(LocalDate date);
  }

  private static final int WRONG_CALL = 2;

  /** A day with no entry, or with one of these, is tried again. */
  private static final Pattern OPEN = Pattern.compile("(?s)|(waiting|failed).*");

  private final Clock clock;
  private final Days days;

  public DueDayRunner(Clock clock, Days days) {
    this.clock = clock;
    this.days = days;
  }

  /** Gives the highest exit code of the days that it tried. */
  public synchronized int wake(
      Timetable timetable, BusinessCalendar calendar, Consumer<Notification> notify) {
    LocalDate today = LocalDate.ofInstant(clock.instant(), BusinessCalendar.ISTANBUL);
    NavigableMap<LocalDate, String> log = new TreeMap<>(days.log());
    if (log.isEmpty()) {
      log.put(
          days.lastRun().filter(last -> last.isBefore(today)).orElse(today.minusDays(1)), "start");
      days.record(log.firstKey(), "start");
    }
    LocalDate oldest =
        calendar.minus(today, timetable.settings().get(ScheduleSettings.CATCH_UP_DAYS));
    int worst = 0;
    for (LocalDate date : calendar.businessDays(log.firstKey(), today)) {
      if (!OPEN.matcher(log.getOrDefault(date, "")).matches()
          || timetable
              .start(date, calendar)
              .filter(start -> !start.isAfter(clock.instant()))
              .isEmpty()) {
        continue;
      }
      Notification notice =
          date.isBefore(oldest) ? missed(date) : attempt(date, timetable.cutOff(date, calendar));
      String news =
          Names.label(notice.outcome()) + " " + String.join(",", notice.attempt().blocked());
      if (!news.equals(log.get(date))) {
        // Told before it is logged: after a crash, twice is better than never.
        notify.accept(notice);
        days.record(date, news);
      }
      worst = Math.max(worst, notice.attempt().exitCode());
    }
    return worst;
  }

  private Notification attempt(LocalDate date, Instant cutOff) {
    // A try that starts before the cut-off is not the last, however long it takes.
    boolean inTime = clock.instant().isBefore(cutOff);
    DayAttempt attempt = days.run(date);
    Outcome outcome =
        attempt.exitCode() == 0
            ? Outcome.PRICED
            : attempt.exitCode() >= WRONG_CALL
                ? Outcome.FAILED
                : inTime ? Outcome.WAITING : Outcome.BLOCKED;
    return new Notification(date, outcome, attempt);
  }

  private static Notification missed(LocalDate date) {
    return new Notification(
        date,
        Outcome.MISSED,
        new DayAttempt(
            1,
            List.of(),
            text("{0} is too long ago to catch up on. Run it by hand if it has no prices.", date)
                .toString(),
            Path.of("")));
  }
}
