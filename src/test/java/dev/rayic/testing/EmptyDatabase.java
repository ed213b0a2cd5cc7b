package dev.rayic.testing;

import dev.rayic.io.HomeFolder;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.workspace.LogFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Migrates one database for all the new homes of this process to copy, as the launcher does. */
final class EmptyDatabase {
  private EmptyDatabase() {}

  static synchronized void prepare() throws IOException {
    if (System.getProperty("rayic.empty") == null) {
      LogFiles.silence();
      HomeFolder home =
          new HomeFolder(
              Files.createTempDirectory(Files.createDirectories(Path.of("target")), "empty"));
      Database.open(home, DatabaseSettings.FILE).close();
      System.setProperty("rayic.empty", home.databaseFile().toString());
    }
  }
}
