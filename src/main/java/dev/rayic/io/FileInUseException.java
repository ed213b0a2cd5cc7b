package dev.rayic.io;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A file that cannot be replaced or deleted, because another program such as Excel has it open. */
public final class FileInUseException extends FileSystemException {
  public FileInUseException(Path file, Throwable cause) {
    super(file.toString());
    initCause(cause);
  }

  public Text advice() {
    return text("app.file-in-use", getFile());
  }
}
