package dev.rayic.io;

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

  public Path databaseFile() {
    return root.resolve("db").resolve("rayic.mv.db");
  }

  /** On the archive's own disk, so that a file can be moved into it in one step. */
  public Path archiveScratch() {
    return archive().resolve(".partial");
  }

  /** An empty file that is there while an admin of the desk has switched approval on. */
  public Path approvalSwitch() {
    return root.resolve("approval-required");
  }

  public Path metrics() {
    return root.resolve("metrics").resolve("rayic.prom");
  }

  public Path reports() {
    return root.resolve("reports");
  }

  public Path periods() {
    return reports().resolve("periods");
  }

  public Path archive() {
    return root.resolve("archive");
  }

  public Path reports(LocalDate day) {
    return reports().resolve(day.toString());
  }

  /** Where things are put together before they are moved into place. */
  public Path scratch() {
    return root.resolve("tmp");
  }

  public Path logs() {
    return root.resolve("logs");
  }
}
