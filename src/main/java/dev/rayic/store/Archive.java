package dev.rayic.store;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.FileStamp;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Every input that a run has read, unchanged, under its SHA-256. */
public final class Archive {
  private final HomeFolder home;

  public Archive(HomeFolder home) {
    this.home = home;
  }

  private boolean holds(String hash) {
    return Files.isRegularFile(path(hash));
  }

  public FileStamp stamp(String hash) {
    return FileStamp.of(path(hash));
  }

  /** A copy that is there already is compared with these bytes, and replaced if it is damaged. */
  public void put(String hash, byte[] bytes) {
    try {
      if (!DurableFiles.holds(path(hash), bytes)) {
        DurableFiles.writeWhole(path(hash), bytes, home.archiveScratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty if the file is gone, or no longer has its hash. */
  public Optional<byte[]> get(String hash) {
    try {
      return holds(hash)
          ? Optional.of(Files.readAllBytes(path(hash)))
              .filter(bytes -> Sha256.of(bytes).equals(hash))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path path(String hash) {
    return home.archive().resolve(hash.substring(0, 2)).resolve(hash);
  }
}
