package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.Pipeline;
import dev.rayic.batch.RunRequest;
import dev.rayic.batch.Setup;
import dev.rayic.batch.Site;
import dev.rayic.batch.Workspace;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.PriceReader;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Value a day, store the prices and write the reports.")
final class RunCommand extends DayCommand {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "With --to: every business day of a range, in place of --date.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day of the range.")
  private @Nullable LocalDate to;

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description =
          "Why published figures change, or a source or a check is passed over. It goes on record.")
  private String reason = "";

  @Mixin private ReportsOption reports = new ReportsOption();

  @Override
  int run() {
    if (reason.isBlank() && !(allowedMissing.isEmpty() && accepted.isEmpty())) {
      throw new SetupException(
          text("--allow-missing and --accept go on record. Say why with --reason TEXT."));
    }
    Site site = site();
    Setup setup = setup(site.folders());
    List<LocalDate> asked = days();
    List<LocalDate> days = asked.stream().filter(setup::isBusinessDay).toList();
    if (days.isEmpty()) {
      return holiday(setup, asked.get(asked.size() - 1));
    }
    setup.readAhead(request(days.get(0), reason.strip()));
    int worst = Exit.DONE;
    try (Workspace workspace = open(site, setup.config());
        Pipeline pipeline = new Pipeline(workspace, setup)) {
      for (LocalDate day : days) {
        worst =
            Math.max(
                worst,
                RunOutput.print(
                    screen(),
                    pipeline.run(
                        asLastRun(request(day, reason.strip()), setup, workspace.prices()),
                        reportStyle(reports.formats))));
        if (days.size() > 1) {
          screen().gap();
        }
      }
    }
    return worst;
  }

  /**
   * A range cannot say which of its days were forced to be half days, so each stays one. Otherwise
   * the user is reminded of the options left out.
   */
  private RunRequest asLastRun(RunRequest request, Setup setup, PriceReader prices) {
    if (!prices.days().contains(request.date())) {
      return request;
    }
    RunRecord last = prices.lastRun(request.date());
    boolean forced = last.halfDay() && !halfDay && !setup.calendar().isHalfDay(request.date());
    Stream.concat(
            Stream.of("--half-day").filter(any -> forced && from == null),
            last.allowedMissing().stream()
                .filter(source -> !allowedMissing.contains(source))
                .sorted()
                .map(source -> "--allow-missing " + Names.label(source)))
        .forEach(
            option ->
                errors()
                    .say(
                        text(
                            "The last run of {0} had {1}, and this one does not. Repeat the option if it still holds.",
                            request.date(), option)));
    return forced && from != null ? request.asHalfDay() : request;
  }

  private List<LocalDate> days() {
    if (from == null && to == null) {
      return List.of(day());
    }
    if (from == null || to == null || from.isAfter(to) || date != null || halfDay) {
      throw new SetupException(
          text(
              "A range needs --from and a --to that is not before it, and takes neither --date nor --half-day."));
    }
    return from.datesUntil(to.plusDays(1)).toList();
  }
}
