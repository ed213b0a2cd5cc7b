package dev.rayic.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;

/** The folder in which Rayiç keeps everything that it writes. */
public record HomeFolder(Path root) {

  public HomeFolder {
    root = root.toAbsolutePath().normalize();
  }

  /** H2 adds .mv.db. */
  public Path database() {
    return root.resolve("db").resolve("rayic");
  }

  public boolean hasDatabaseFile() {
    return Files.exists(root.resolve("db").resolve("rayic.mv.db"));
  }

  public Path archive() {
    return root.resolve("archive");
  }

  public Path reports(LocalDate day) {
    return root.resolve("reports").resolve(day.toString());
  }

  /** Where things are put together before they are moved into place. */
  public Path scratch() {
    return root.resolve("tmp");
  }

  public Path logs() {
    return root.resolve("logs");
  }
}
