package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.pricing.RunDays;
import dev.rayic.batch.RunRequest;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.workspace.RunEnvironment;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Value a day, store the prices and write the reports.")
final class RunCommand extends DayCommand {
  @Mixin private RangeOptions range = new RangeOptions();

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description =
          "Why published figures change, or a source or a check is passed over. It goes on record.")
  private String reason = "";

  @Mixin private ReportsOption reports = new ReportsOption();

  @Override
  int run() {
    requireNonNull(request(day(), reason).withItsReason());
    RunEnvironment environment = environment();
    StaticData staticData = staticData(environment.folders());
    List<LocalDate> asked = range.daysOr(day(), date != null || halfDay);
    List<LocalDate> days = asked.stream().filter(staticData::isBusinessDay).toList();
    if (days.isEmpty()) {
      return holiday(staticData, asked.get(asked.size() - 1));
    }

    List<RunRequest> requests = days.stream().map(day -> request(day, reason.strip())).toList();
    AtomicInteger worst = new AtomicInteger(ExitCode.DONE);
    try (RunDays runs = new RunDays(environment, staticData, requests.get(0))) {
      runs.run(
          runs.asLastRun(requests, range.isGiven()),
          reportStyle(reports.formats),
          result -> {
            worst.accumulateAndGet(RunOutput.print(console(), result), Math::max);
            if (days.size() > 1) {
              console().gap();
            }
          });
    }
    if (days.size() > 1 && worst.get() == ExitCode.WRONG_CALL) {
      console().say(text("app.range-not-stored", days.size()));
    }
    return worst.get();
  }
}
