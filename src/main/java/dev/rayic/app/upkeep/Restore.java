package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;

import dev.rayic.ingest.setup.Config;
import dev.rayic.store.Backup;
import dev.rayic.store.Database;
import dev.rayic.store.LastPublication;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts a backup into a home folder or a database that holds no day. */
public final class Restore {
  private Restore() {}

  /** Gives the number of days restored. */
  public static int run(RunEnvironment environment, Config config, Path backup) throws IOException {
    boolean isNew = !Files.exists(environment.home().databaseFile());
    try (Workspace workspace = new Workspace(environment, config, Database::openToRestore)) {
      Database database = workspace.database();
      boolean hadPublished = new LastPublication(workspace.home(), database.settings()).exists();
      boolean restored = false;
      try {
        new Backup(workspace.home(), database).restore(backup);
        restored = true;
      } finally {
        if (!restored && isNew && !database.isServer() && workspace.prices().days().isEmpty()) {
          // The empty file would be taken for a damaged one, and stand in the way of the next try.
          database.close();
          Files.delete(workspace.home().databaseFile());
        }
      }
      new LastPublication(workspace.home(), database.settings()).update(database);
      Path reports = workspace.home().reports();
      if (Files.exists(reports) && hadPublished) {
        // They may be the only copy of what was published since the backup, and running those days
        // again would replace them.
        Path kept =
            Files.move(reports, reports.resolveSibling("reports-before-" + workspace.stamp()));
        environment.tell().accept(text("app.earlier-reports-kept", kept));
      }
      return workspace.prices().days().size();
    }
  }
}
