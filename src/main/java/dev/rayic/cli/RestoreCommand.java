package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.Workspace;
import dev.rayic.store.Backup;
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
    try (Workspace workspace = open(config())) {
      new Backup(home(), workspace.database()).restore(source);
      screen()
          .say(
              text(
                  "Restored {0} day(s) into {1}. To write a day's reports again: rayic report --date DATE",
                  workspace.prices().days().size(), home().root()));
    }
    return Exit.DONE;
  }
}
