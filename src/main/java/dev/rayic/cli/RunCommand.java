package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.Pipeline;
import dev.rayic.batch.Setup;
import dev.rayic.batch.Workspace;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Folders;
import dev.rayic.report.publish.Format;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Value a day, store the prices and write the reports.")
final class RunCommand extends DayCommand {
  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "Why published figures change, or a source is left out. It goes on record.")
  private String reason = "";

  @Option(
      names = "--reports",
      paramLabel = "csv,html,xlsx",
      split = ",",
      hideParamSyntax = true,
      description = "The reports to write (default: all).")
  private List<Format> formats = new ArrayList<>();

  @Override
  int run() {
    if (!allowedMissing.isEmpty() && reason.isBlank()) {
      throw new SetupException(text("--allow-missing goes on record. Say why with --reason TEXT."));
    }
    Folders folders = folders();
    Setup setup = new Setup(folders);
    if (!setup.isBusinessDay(day())) {
      return holiday(setup, day());
    }
    try (Workspace workspace = open(setup.config());
        Pipeline pipeline = new Pipeline(workspace, folders, setup)) {
      return RunOutput.print(
          screen(),
          pipeline.run(
              request(day(), reason.strip()),
              formats.isEmpty() ? EnumSet.allOf(Format.class) : EnumSet.copyOf(formats)));
    }
  }
}
