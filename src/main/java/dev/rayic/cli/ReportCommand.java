package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.WriteReports;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.CorrectionFiles;
import dev.rayic.workspace.Workspace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write a day's reports again from the database.")
final class ReportCommand extends StoredDayCommand {
  @Option(
      names = "--fund",
      paramLabel = "CODE",
      description = "Only this fund, into a folder of its own under reports/revisions.")
  private @Nullable String fund;

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "With --fund: that revision, as it was first stored (default: the latest).")
  private @Nullable Integer number;

  @Option(
      names = "--correction",
      paramLabel = "N",
      description = "The memo and tables of that correction, in place of a day's reports.")
  private @Nullable Integer correction;

  @Mixin private ReportsOption reports = new ReportsOption();

  @Override
  int run(Workspace workspace, Config config) {
    if (number != null && fund == null) {
      throw new SetupException(text("app.revision-needs-fund"));
    }
    if (correction != null && fund != null) {
      throw new SetupException(text("correction.report-is-whole"));
    }
    Path written =
        correction != null
            ? new CorrectionFiles(workspace).write(correction)
            : WriteReports.run(workspace, day(), fund, number, reportStyle(reports.formats));
    console().say(text("common.reports-folder", written));
    return ExitCode.DONE;
  }
}
