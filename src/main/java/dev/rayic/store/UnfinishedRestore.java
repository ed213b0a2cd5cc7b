package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file that names the backup while a restore is under way. If a kill leaves it, the database is
 * that restore's own: the restore may be repeated, and nothing else may use the database.
 */
public record UnfinishedRestore(HomeFolder home, DatabaseSettings settings) {
  private Path file() {
    return settings.fileBeside(home, "unfinished-restore");
  }

  public boolean exists() {
    return Files.exists(file());
  }

  public void begin(Path backup) {
    try {
      DurableFiles.writeWhole(
          file(), backup.toAbsolutePath().toString().getBytes(UTF_8), home.scratch());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void end() throws IOException {
    Files.deleteIfExists(file());
    DurableFiles.sync(home.root());
  }

  void refuseOtherWork() {
    try {
      if (exists()) {
        throw new DamagedStoreException(
            text(
                "app.restore-unfinished",
                home.root(),
                new String(Files.readAllBytes(file()), UTF_8)),
            null);
      }
    } catch (NoSuchFileException justFinished) {
      // On a server, no lock keeps the restore from ending meanwhile.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
