package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.DayNotice.Outcome;
import dev.rayic.settings.ScheduleSettings;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Runs the days that are due, each time it is woken. What is due follows from the clock, the
 * calendar and the log, never from the trigger that woke it, since a trigger that fires late says
 * nothing of its day.
 */
public final class DueDayRunner {
  /** The work and the memory that the runner relies on. */
  public interface Days {
    /** How each day last ended. The first marks where scheduling began. */
    NavigableMap<LocalDate, String> log();

    /** Stores the notices with it, for the channels to deliver. */
    void record(LocalDate date, String outcome, List<DayNotice> notices);

    /** The last day that anyone has run. */
    Optional<LocalDate> lastRun();

    /** Prices the funds that have no price yet. It reports a failure rather than throwing it. */
    DayAttempt run(LocalDate date, boolean beforeCutOff);

    /** For each day from one on, the warnings that have come since it was last recorded. */
    Map<LocalDate, List<Finding>> newWarnings(LocalDate from);

    /** Describes warnings that a run by hand brought. */
    DayAttempt describe(LocalDate date, List<Finding> warnings);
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

  /**
   * Gives the highest exit code of the days that it tried. {@code show} gets every notice. A
   * failure's is not stored, since the store may be what has failed, so it is for {@code show} to
   * send.
   */
  public synchronized int wake(
      Timetable timetable, BusinessCalendar calendar, Consumer<DayNotice> show) {
    LocalDate today = LocalDate.ofInstant(clock.instant(), BusinessCalendar.ISTANBUL);
    NavigableMap<LocalDate, String> log = new TreeMap<>(days.log());
    if (log.isEmpty()) {
      log.put(
          days.lastRun().filter(last -> last.isBefore(today)).orElse(today.minusDays(1)), "start");
      days.record(log.firstKey(), "start", List.of());
    }
    LocalDate oldest =
        calendar.minus(today, timetable.settings().get(ScheduleSettings.CATCH_UP_DAYS));
    Map<LocalDate, List<Finding>> byHand = days.newWarnings(oldest);
    int worst = 0;
    for (LocalDate date : calendar.businessDays(log.firstKey(), today)) {
      String logged = log.getOrDefault(date, "");
      List<Finding> warnings = byHand.getOrDefault(date, List.of());
      if (logged.startsWith(Names.label(Outcome.PRICED)) && !warnings.isEmpty()) {
        tell(
            days.describe(date, warnings).notice(date, Outcome.WARNED, warnings.size()),
            logged,
            show);
      } else if (OPEN.matcher(logged).matches()
          && timetable
              .start(date, calendar)
              .filter(start -> !start.isAfter(clock.instant()))
              .isPresent()) {
        DayNotice notice =
            date.isBefore(oldest)
                ? missed(date)
                : attempt(date, timetable.cutOff(date, calendar), warnings);
        String news = Names.label(notice.outcome()) + " " + String.join(",", notice.blocked());
        // Every failure is handed on, because one may follow another of a different cause.
        if (!news.equals(logged)
            || notice.newWarnings() > 0
            || notice.outcome() == Outcome.FAILED) {
          tell(notice, news, show);
        }
        worst = Math.max(worst, notice.exitCode());
      }
    }
    return worst;
  }

  private void tell(DayNotice notice, String news, Consumer<DayNotice> show) {
    show.accept(notice);
    days.record(
        notice.date(), news, notice.outcome() == Outcome.FAILED ? List.of() : List.of(notice));
  }

  private DayNotice attempt(LocalDate date, Instant cutOff, List<Finding> byHand) {
    // A try that starts before the cut-off is not the last, however long it takes.
    boolean inTime = clock.instant().isBefore(cutOff);
    DayAttempt attempt = days.run(date, inTime);
    if (attempt.exitCode() >= WRONG_CALL) {
      return attempt.notice(date, Outcome.FAILED, 0);
    }
    return (byHand.isEmpty() ? attempt : attempt.adding(days.describe(date, byHand).summary()))
        .notice(
            date,
            attempt.exitCode() == 0 ? Outcome.PRICED : inTime ? Outcome.WAITING : Outcome.BLOCKED,
            days.newWarnings(date).getOrDefault(date, List.of()).size());
  }

  private static DayNotice missed(LocalDate date) {
    return new DayNotice(
        date, Outcome.MISSED, List.of(text("app.too-old-to-run", date)), 1, List.of(), 0);
  }
}
