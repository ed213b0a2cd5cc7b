package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.app.pricing.RunDays;
import dev.rayic.app.pricing.RunResult;
import dev.rayic.app.pricing.ScheduleStore;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Finding;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.report.console.FindingsView;
import dev.rayic.revision.DayNotice;
import dev.rayic.schedule.DayAttempt;
import dev.rayic.schedule.DueDayRunner;
import dev.rayic.schedule.Timetable;
import dev.rayic.settings.ScheduleSettings;
import dev.rayic.workspace.RunEnvironment;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * Runs a day for the scheduler as the run command would, and gives what the console would have
 * shown.
 */
record ScheduledDays(Subcommand command) implements DueDayRunner.Days {
  private static final int MOST_FINDINGS = 25;

  @Override
  public DayAttempt run(LocalDate date, boolean beforeCutOff) {
    try {
      RunEnvironment environment = command.environment();
      StaticData data = command.staticData(environment.folders());
      // It refuses a day that the calendar does not cover.
      data.isBusinessDay(date);
      RunRequest request = RunRequest.scheduled(date, beforeCutOff);
      StringWriter summary = new StringWriter();
      Timetable.of(data.config())
          .skipping(date, data.calendar(), command.language())
          .ifPresent(console(summary)::say);
      if (data.config().section(ScheduleSettings.SECTION).get(ScheduleSettings.FETCH)) {
        // The run says which of the missing files a price needs.
        new FetchFiles(environment, data, true)
            .run(
                List.of(date),
                file -> {
                  if (file.state() != FetchedFile.State.NEW
                      && file.state() != FetchedFile.State.ALREADY_THERE) {
                    console(summary).say(file.message());
                  }
                });
      }
      try (RunDays runs = new RunDays(environment, data, request)) {
        RunResult result = runs.run(request, command.reportStyle(List.of()));
        int code = RunOutput.print(console(summary), result);
        return new DayAttempt(
            code,
            result instanceof RunResult.Published published ? published.blocked() : List.of(),
            summary.toString());
      }
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      return failure(e);
    }
  }

  DayAttempt failure(Throwable failure) {
    StringWriter summary = new StringWriter();
    int code = command.report(failure, console(summary));
    return new DayAttempt(code, List.of(), summary.toString());
  }

  @Override
  public DayAttempt describe(LocalDate date, List<Finding> warnings) {
    StringWriter summary = new StringWriter();
    console(summary).say(text("app.new-warnings", date));
    FindingsView.print(console(summary), warnings, MOST_FINDINGS);
    return new DayAttempt(ExitCode.DONE, List.of(), summary.toString());
  }

  private ConsolePrinter console(StringWriter out) {
    return new ConsolePrinter(new PrintWriter(out), command.language());
  }

  @Override
  public NavigableMap<LocalDate, String> log() {
    return store().log();
  }

  @Override
  public void record(LocalDate date, String outcome, List<DayNotice> notices) {
    store().record(date, outcome, notices);
  }

  @Override
  public Optional<LocalDate> lastRun() {
    return store().lastRun();
  }

  @Override
  public Map<LocalDate, List<Finding>> newWarnings(LocalDate from) {
    return store().newWarnings(from);
  }

  ScheduleStore store() {
    return new ScheduleStore(command.environment(), command.config());
  }
}
