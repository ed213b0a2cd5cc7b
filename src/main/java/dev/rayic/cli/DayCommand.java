package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.RunRequest;
import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that value a day. */
abstract class DayCommand extends Subcommand {
  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The valuation day (default: today in Istanbul).")
  @Nullable LocalDate date;

  @Option(
      names = "--fund",
      paramLabel = "CODE",
      split = ",",
      description = "Only this fund, and any fund of ours whose price it needs. May be repeated.")
  private List<String> funds = new ArrayList<>();

  @Option(
      names = "--half-day",
      description = "Value the day as a half day (yarım gün), whatever the calendar says.")
  boolean halfDay;

  @Option(
      names = "--accept",
      paramLabel = "CODE",
      split = ",",
      description =
          "Let through a warning that is set to block, such as PRICE_MOVE. A run then needs --reason.")
  List<Code> accepted = new ArrayList<>();

  @Option(
      names = "--allow-missing",
      paramLabel = "SOURCE",
      split = ",",
      description =
          "Go on without a source's file, from earlier data: tcmb, equity, debt, viop, metals or quotes. A run then needs --reason.")
  List<Source> allowedMissing = new ArrayList<>();

  @Option(
      names = "--afresh",
      description =
          "Drop what earlier runs of the day let through with --accept and --allow-missing.")
  private boolean afresh;

  LocalDate day() {
    return date != null ? date : process().today();
  }

  RunRequest request(LocalDate day, String reason) {
    return new RunRequest(
        day,
        funds.stream().map(Names::key).collect(Collectors.toSet()),
        halfDay,
        reason,
        Set.copyOf(allowedMissing),
        Set.copyOf(accepted),
        RunRequest.Trigger.USER,
        afresh);
  }

  int holiday(StaticData staticData, LocalDate day) {
    console().say(text("common.not-a-business-day", day, staticData.calendar().previous(day)));
    return ExitCode.DONE;
  }
}
