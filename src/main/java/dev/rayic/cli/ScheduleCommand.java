package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.pricing.ScheduleStore;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Lazy;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.Dispatch;
import dev.rayic.schedule.DueDayRunner;
import dev.rayic.schedule.NotificationState;
import dev.rayic.schedule.QuartzScheduler;
import dev.rayic.schedule.Timetable;
import dev.rayic.settings.ScheduleSettings;
import dev.rayic.workspace.NoticeChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Stay up and price each business day at the times in rayic.yml, retrying and catching up.")
final class ScheduleCommand extends Subcommand {
  @Option(
      names = "--once",
      description = "Do what is due now and exit, for cron or a systemd timer.")
  private boolean once;

  /** While the scheduler stays up, it prints a lasting failure only once. */
  private volatile boolean up;

  private final ScheduledDays days = new ScheduledDays(this);
  private final Supplier<NotificationState> state = Lazy.of(() -> new NotificationState(home()));

  @Override
  int run() {
    return notifyingFailure(
        () -> {
          StaticData staticData = checkedStaticData();
          DueDayRunner runner = new DueDayRunner(process().clock(), days);
          Timetable timetable = Timetable.of(staticData.config());
          timetable
              .warnings(process().today(), staticData.calendar(), language())
              .forEach(errors()::say);
          return once
              ? wake(runner, timetable, staticData)
              : stayUp(runner, timetable, staticData.calendar());
        });
  }

  /** It is read afresh at each waking, so that a day added to the calendar counts at once. */
  private StaticData checkedStaticData() {
    // Where notices go is remembered while the settings can be read.
    state.get().settings(this::folders);
    StaticData staticData = staticData(folders());
    staticData.funds();
    return staticData;
  }

  private int stayUp(DueDayRunner runner, Timetable timetable, BusinessCalendar calendar) {
    CountDownLatch stop = new CountDownLatch(1);
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stop.countDown();
                  stopped.join();
                }));
    try (ScheduleStore.SharedDatabase shared = days.store().share()) {
      QuartzScheduler scheduler =
          new QuartzScheduler(
              timetable,
              shared == null ? null : shared.dataSource(),
              () -> {
                notifyingFailure(() -> wake(runner, timetable, checkedStaticData()));
                // Also when tonight's work has failed.
                deliverNotices();
              });
      try (scheduler) {
        up = true;
        announce(timetable, calendar);
        while (!stop.await(
            timetable.settings().get(ScheduleSettings.RETRY_SECONDS), TimeUnit.SECONDS)) {
          // Quartz's clustered store cannot fire while its database is down, so this thread watches
          // it.
          if (shared != null) {
            notifyingFailure(
                () -> {
                  days.log();
                  return ExitCode.DONE;
                });
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopped.complete(true);
    }
    return ExitCode.DONE;
  }

  private void announce(Timetable timetable, BusinessCalendar calendar) {
    process()
        .today()
        .datesUntil(process().today().plusYears(1))
        .flatMap(day -> timetable.start(day, calendar).stream())
        .filter(start -> start.isAfter(process().clock().instant()))
        .findFirst()
        .ifPresent(start -> console().say(text("app.scheduler-up", language().time(start))));
  }

  private int wake(DueDayRunner runner, Timetable timetable, StaticData staticData) {
    int code =
        runner.wake(
            timetable,
            staticData.calendar(),
            notice -> {
              if (notice.outcome() == DayNotice.Outcome.FAILED) {
                onceADay(notice, () -> show(notice));
                // The days before it are told first.
                deliverNotices();
                send(notice);
              } else {
                show(notice);
              }
            });
    if (code < ExitCode.WRONG_CALL) {
      state.get().forgetFailures();
    }
    return code;
  }

  /** Whatever stops the work is told once a day, for as long as it lasts. */
  private int notifyingFailure(IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      salvageLanguage();
      DayNotice failed = days.failure(e).notice(process().today(), DayNotice.Outcome.FAILED, 0);
      Runnable print = () -> failed.lines().forEach(errors()::say);
      if (up) {
        onceADay(failed, print);
      } else {
        print.run();
      }
      send(failed);
      return failed.exitCode();
    }
  }

  private void onceADay(DayNotice failed, Runnable print) {
    state
        .get()
        .tellOnce(
            process().today(),
            failed,
            "console",
            () -> {
              print.run();
              return true;
            });
  }

  private void show(DayNotice notice) {
    console()
        .say(
            text(
                "{0}  {1}: {2}",
                language().time(process().clock().instant()), notice.date(), notice.outcome()));
    notice.lines().forEach(line -> console().say(2, line));
  }

  /**
   * A failure goes straight to the channels, since it may be that of the database or the settings.
   */
  private void send(DayNotice failed) {
    for (NoticeChannel channel : channels().of(state.get().settings(this::folders))) {
      for (String recipient : channel.recipients(failed.outcome())) {
        state
            .get()
            .tellOnce(
                process().today(),
                failed,
                recipient,
                () -> channel.send(Dispatch.of(failed), recipient));
      }
    }
  }

  @Override
  boolean isAttended() {
    return false;
  }
}
