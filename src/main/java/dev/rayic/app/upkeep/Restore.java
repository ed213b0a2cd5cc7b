package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.io.DurableFiles;
import dev.rayic.store.Backup;
import dev.rayic.store.Database;
import dev.rayic.store.LastPublication;
import dev.rayic.store.UnfinishedRestore;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Puts a backup into a home folder or a database that holds no day. Each step can be repeated. */
public final class Restore {
  private Restore() {}

  /** Gives the number of days restored. */
  public static int run(RunEnvironment environment, Config config, Path backup) throws IOException {
    boolean isNew = !Files.exists(environment.home().databaseFile());
    try (Workspace workspace =
        new Workspace(
            environment,
            config,
            (home, settings) -> Database.openToRestore(home, settings, backup))) {
      Database database = workspace.database();
      LastPublication note = new LastPublication(workspace.home(), database.settings());
      boolean hadPublished = note.exists();
      List<String> accounts = fill(workspace, backup, isNew && !database.isServer());
      if (!accounts.isEmpty()) {
        environment
            .tell()
            .accept(
                new Accounts(workspace.home()).restore(accounts)
                    ? text("app.accounts-restored")
                    : text("app.accounts-kept"));
      }
      Path reports = workspace.home().reports();
      if (Files.exists(reports) && hadPublished) {
        // They may be the only copy of what was published since the backup, and running those days
        // again would replace them.
        Path kept = reports.resolveSibling("reports-before-" + workspace.stamp());
        DurableFiles.move(reports, kept);
        environment.tell().accept(text("app.earlier-reports-kept", kept));
      }
      note.update(database);
      new UnfinishedRestore(workspace.home(), database.settings()).end();
      return workspace.prices().days().size();
    }
  }

  /**
   * Gives the backup's accounts. If it fails before it has stored a day, the home is as usable, or
   * as refused, as before.
   */
  private static List<String> fill(Workspace workspace, Path backup, boolean madeTheFile)
      throws IOException {
    Database database = workspace.database();
    UnfinishedRestore unfinished = new UnfinishedRestore(workspace.home(), database.settings());
    boolean repeated = unfinished.exists() && !madeTheFile;
    try {
      return new Backup(workspace.home(), database).restore(backup);
    } catch (IOException | RuntimeException e) {
      if (!repeated && (e instanceof SetupException || workspace.prices().days().isEmpty())) {
        if (madeTheFile && workspace.prices().days().isEmpty()) {
          // The empty file would be taken for a damaged one, and stand in the way of the next try.
          database.close();
          Files.delete(workspace.home().databaseFile());
        }
        unfinished.end();
      }
      throw e;
    }
  }
}
