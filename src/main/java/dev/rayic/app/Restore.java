package dev.rayic.app;

import dev.rayic.ingest.setup.Config;
import dev.rayic.store.Backup;
import java.io.IOException;
import java.nio.file.Path;

/** Puts a backup into a home folder or a database that holds no day. */
public final class Restore {
  private Restore() {}

  /** Gives the number of days restored. */
  public static int run(RunEnvironment environment, Config config, Path backup) throws IOException {
    try (Workspace workspace = new Workspace(environment, config)) {
      new Backup(workspace.home(), workspace.database()).restore(backup);
      return workspace.prices().days().size();
    }
  }
}
