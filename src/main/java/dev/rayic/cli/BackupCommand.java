package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.upkeep.BackUp;
import dev.rayic.core.Names;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write every stored day and its archived inputs to one zip file.")
final class BackupCommand extends StoredCommand {
  @Parameters(
      paramLabel = "TARGET",
      arity = "0..1",
      description =
          "A new .zip file, or a folder for one named by the time (default: backups in the home folder).")
  private @Nullable Path target;

  @Override
  int run(Workspace workspace, Config config) throws IOException {
    BackUp written = BackUp.run(workspace, target);
    int missing = written.missingFiles();
    console().say(text("app.backed-up", written.days(), written.file()));
    if (missing > 0) {
      console().say(text("app.backup-lacks-files", missing));
    }
    if (!written.damagedDays().isEmpty()) {
      console()
          .say(
              text(
                  "app.backup-has-damaged-days",
                  Names.few(written.damagedDays().stream().map(LocalDate::toString).toList())));
    }
    return missing == 0 && written.damagedDays().isEmpty() ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
