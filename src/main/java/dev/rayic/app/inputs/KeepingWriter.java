package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Folders;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.FileInUseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.apache.commons.io.function.IORunnable;

/**
 * Writes to the data folder, and keeps whatever gives way as a {@link KeptFile}. It puts nothing on
 * record.
 */
record KeepingWriter(Folders folders, Clock clock) implements InputWriter {
  @Override
  public void save(String path, byte[] bytes) {
    writing(
        path,
        () -> {
          keep(path);
          write(path, bytes);
        });
  }

  @Override
  public void remove(String path) {
    writing(
        path,
        () -> {
          keep(path);
          DurableFiles.delete(folders.locate(path));
        });
  }

  private void keep(String path) throws IOException {
    if (Files.exists(folders.locate(path))) {
      write(KeptFile.pathFor(path, clock.instant()), Files.readAllBytes(folders.locate(path)));
    }
  }

  private void write(String path, byte[] bytes) throws IOException {
    Path target = folders.locate(path);
    DurableFiles.writeWhole(target, bytes, requireNonNull(target.getParent()));
  }

  /** Does work on a file, and words its failure. */
  static void writing(String path, IORunnable work) {
    try {
      work.run();
    } catch (FileInUseException e) {
      throw new Refusal(Code.BAD_FILE, e.advice(), Origin.of(path));
    } catch (IOException e) {
      throw new Refusal(
          Code.BAD_FILE,
          text("app.input-not-written", path, e.getClass().getSimpleName()),
          Origin.of(path));
    }
  }
}
