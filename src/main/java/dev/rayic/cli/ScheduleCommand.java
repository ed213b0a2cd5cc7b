package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.RunDays;
import dev.rayic.app.RunEnvironment;
import dev.rayic.app.ScheduleSettings;
import dev.rayic.app.ScheduleStore;
import dev.rayic.batch.RunRequest;
import dev.rayic.batch.RunResult;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.console.Screen;
import dev.rayic.schedule.DayAttempt;
import dev.rayic.schedule.DueDayRunner;
import dev.rayic.schedule.Notification;
import dev.rayic.schedule.Notifier;
import dev.rayic.schedule.QuartzScheduler;
import dev.rayic.schedule.Timetable;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Stay up and price each business day at the times in rayic.yml, retrying and catching up.")
final class ScheduleCommand extends Subcommand implements DueDayRunner.Days {
  @Option(
      names = "--once",
      description = "Do what is due now and exit, for cron or a systemd timer.")
  private boolean once;

  private String lastFailure = "";

  @Override
  int run() {
    StaticData setup = setup(folders());
    setup.funds();
    DueDayRunner duty = new DueDayRunner(host().clock(), this);
    Timetable timetable = Timetable.of(setup.config());
    if (once) {
      return wake(duty, timetable);
    }

    CountDownLatch stop = new CountDownLatch(1);
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stop.countDown();
                  stopped.join();
                }));
    try (ScheduleStore.SharedDatabase shared = store().share()) {
      QuartzScheduler alarm =
          new QuartzScheduler(
              timetable, shared == null ? null : shared.dataSource(), () -> wake(duty, timetable));
      try (alarm) {
        announce(timetable, setup.calendar());
        stop.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopped.complete(true);
    }
    return ExitCode.DONE;
  }

  private void announce(Timetable timetable, BusinessCalendar calendar) {
    Optional<Instant> next =
        host()
            .today()
            .datesUntil(host().today().plusDays(31))
            .flatMap(day -> timetable.start(day, calendar).stream())
            .filter(start -> start.isAfter(host().clock().instant()))
            .findFirst();
    screen()
        .say(
            next.map(
                    start ->
                        text(
                            "The scheduler is up. The next day falls due at {0}, Istanbul time.",
                            language().time(start)))
                .orElse(
                    text(
                        "The scheduler is up, but its cron expressions name no time in the next month. Check them.")));
  }

  /** The calendar is read afresh each time, so that a day added to it counts at once. */
  private int wake(DueDayRunner duty, Timetable timetable) {
    Notifier notifier =
        new Notifier(timetable.settings().get(ScheduleSettings.NOTIFY), errors()::say);
    try {
      int code =
          duty.wake(
              timetable,
              setup(folders()).calendar(),
              notice -> {
                screen()
                    .say(
                        text(
                            "{0}  {1}: {2}",
                            language().time(host().clock().instant()),
                            notice.date(),
                            notice.outcome()));
                notice
                    .attempt()
                    .summary()
                    .lines()
                    .forEach(line -> screen().say(2, Text.verbatim(line)));
                notifier.accept(notice);
              });
      lastFailure = "";
      return code;
    } catch (RuntimeException e) {
      DayAttempt failed = failure(e);
      if (!failed.summary().equals(lastFailure)) {
        errors().say(Text.verbatim(failed.summary()));
        notifier.accept(new Notification(host().today(), Notification.Outcome.FAILED, failed));
      }
      lastFailure = failed.summary();
      return failed.exitCode();
    }
  }

  @Override
  public DayAttempt run(LocalDate date) {
    try {
      RunEnvironment site = site();
      StaticData setup = setup(site.folders());
      setup.isBusinessDay(date);
      try (RunDays runs = new RunDays(site, setup, RunRequest.scheduled(date))) {
        RunResult result = runs.run(RunRequest.scheduled(date), reportStyle(List.of()));
        StringWriter summary = new StringWriter();
        int code = RunOutput.print(new Screen(new PrintWriter(summary), language()), result);
        return new DayAttempt(
            code,
            result instanceof RunResult.Published published ? published.blocked() : List.of(),
            summary.toString(),
            home().reports(date));
      }
    } catch (RuntimeException e) {
      return failure(e);
    }
  }

  private DayAttempt failure(RuntimeException e) {
    StringWriter summary = new StringWriter();
    int code = Failures.report(e, new Screen(new PrintWriter(summary), language()), home());
    return new DayAttempt(code, List.of(), summary.toString(), Path.of(""));
  }

  @Override
  public NavigableMap<LocalDate, String> log() {
    return store().log();
  }

  @Override
  public void record(LocalDate date, String outcome) {
    store().record(date, outcome);
  }

  @Override
  public Optional<LocalDate> lastRun() {
    return store().lastRun();
  }

  private ScheduleStore store() {
    return new ScheduleStore(site(), config());
  }
}
