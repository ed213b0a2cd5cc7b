package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.workspace.RunEnvironment;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Download Borsa İstanbul's and TCMB's files into market/.")
final class FetchCommand extends Subcommand {
  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The valuation day (default: today in Istanbul).")
  private @Nullable LocalDate date;

  @Mixin private RangeOptions range = new RangeOptions();

  @Option(
      names = "--replace",
      description =
          "Take a file that the publisher has changed. The earlier one is kept in .replaced/ beside it.")
  private boolean replace;

  @Override
  int run() {
    RunEnvironment environment = environment();
    StaticData data = staticData(environment.folders());
    if (!Files.isDirectory(environment.folders().locate("market"))
        && environment.folders().find("", "funds.yml", "funds.yaml").isEmpty()
        && !namesData()) {
      throw new SetupException(text("common.no-funds-file"));
    }
    LocalDate today = process().today();
    List<LocalDate> days =
        range.daysOr(date != null ? date : today, date != null).stream()
            .filter(day -> !(range.isGiven() && day.isAfter(today)) && data.isBusinessDay(day))
            .toList();
    if (days.isEmpty()) {
      console().say(text("app.nothing-to-fetch"));
      return ExitCode.DONE;
    }
    List<FetchedFile> files = new ArrayList<>();
    new FetchFiles(environment, data, replace)
        .run(
            days,
            file -> {
              files.add(file);
              // At a terminal a range has its progress bar.
              if (!process().terminal()
                  && (days.size() == 1 || file.state() != FetchedFile.State.ALREADY_THERE)) {
                console().say(file.message());
              }
            });
    files.stream()
        .filter(
            file ->
                process().terminal()
                    && (days.size() == 1
                        || file.state().compareTo(FetchedFile.State.ALREADY_THERE) > 0))
        .forEach(file -> console().say(file.message()));
    boolean whole = files.stream().allMatch(FetchedFile::isSettled);
    Text counts = FetchedFile.summary(files);
    boolean lacking = FetchedFile.count(files, FetchedFile.State.LACKING) > 0;
    console().say(lacking ? text("app.fetch-again-later", counts) : counts);
    if (FetchedFile.count(files, FetchedFile.State.DIFFERS) > 0) {
      console().say(text("app.fetch-with-replace"));
    }
    return whole ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
