package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.upkeep.BackUp;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Write every stored day, its archived inputs and the desk's accounts to one zip file.")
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
    console().say(text("app.backed-up", written.days(), written.file()));
    if (!written.faults().isEmpty()) {
      written.faults().forEach(console()::say);
      return ExitCode.ATTENTION;
    }
    console().say(VerifyCommand.headLine(written.head()));
    return ExitCode.DONE;
  }
}
