package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.upkeep.Prune;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Remove old report folders, logs, caches and job records. Stored days and the archive stay.")
final class PruneCommand extends StoredCommand {
  @Option(
      names = "--keep-days",
      paramLabel = "N",
      description = "Keep what belongs to the last so many calendar days (default: 90).")
  private int keepDays = 90;

  @Option(names = "--dry-run", description = "Say what would be removed, and remove nothing.")
  private boolean dryRun;

  @Override
  int run(Workspace workspace, Config config) throws IOException {
    if (keepDays < 0 || keepDays > 36_500) {
      throw new SetupException(text("app.bad-keep-days"));
    }
    Prune pruned = Prune.run(workspace, keepDays, dryRun);
    Text counts =
        text(
            "app.prune-counts",
            pruned.reportFolders(),
            pruned.logs(),
            pruned.cachedFiles(),
            pruned.jobRecords());
    console().say(dryRun ? text("app.prune-dry-run", counts) : text("app.pruned", counts));
    return ExitCode.DONE;
  }
}
