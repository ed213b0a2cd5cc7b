package dev.rayic.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A file's size, identity and times in one string, which changes whenever the file is written or
 * replaced.
 */
public record FileStamp(String value, Instant changed) {
  public static FileStamp of(Path file) {
    try {
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      Map<String, Object> found =
          Files.readAttributes(
              file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
      FileTime changed = (FileTime) requireNonNull(found.get(unix ? "ctime" : "lastModifiedTime"));
      FileTime modified = (FileTime) requireNonNull(found.get("lastModifiedTime"));
      return new FileStamp(
          found.get("size")
              + "/"
              + found.get("ino")
              + "/"
              + modified.toMillis()
              + "/"
              + changed.to(TimeUnit.NANOSECONDS),
          changed.toInstant());
    } catch (IOException e) {
      return new FileStamp("unreadable", Instant.EPOCH);
    }
  }
}
