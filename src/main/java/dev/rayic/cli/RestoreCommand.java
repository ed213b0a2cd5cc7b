package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.upkeep.Restore;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Put a backup into a new home folder, or an empty PostgreSQL database.")
final class RestoreCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The backup.")
  private Path source = Path.of("");

  @Override
  int run() throws IOException {
    console()
        .say(text("app.restored", Restore.run(environment(), config(), source), home().root()));
    return ExitCode.DONE;
  }
}
