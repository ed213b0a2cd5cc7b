package dev.rayic.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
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
              file,
              unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime");
      FileTime modified = (FileTime) requireNonNull(found.get("lastModifiedTime"));
      // A copy keeps the time of its original, so on Windows only its creation says that it is new.
      FileTime changed =
          unix
              ? (FileTime) requireNonNull(found.get("ctime"))
              : Collections.max(
                  List.of(modified, (FileTime) requireNonNull(found.get("creationTime"))));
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
