package dev.rayic.report.publish;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * What a period's folder was written from. It is a hidden file in the folder, and moves into place
 * with it.
 *
 * @param entries the runs and decisions that its days had
 * @param funds the keys that were asked for, or empty for all
 */
public record PeriodStamp(Instant at, long entries, String funds) {

  private static final String FILE = ".written";

  void write(Path folder) throws IOException {
    Properties stamp = new Properties();
    stamp.putAll(Map.of("at", at.toString(), "entries", String.valueOf(entries), "funds", funds));
    try (Writer out = Files.newBufferedWriter(folder.resolve(FILE))) {
      stamp.store(out, null);
    }
  }

  /** Empty if it is lost or damaged. */
  public static Optional<PeriodStamp> read(Path folder) {
    try (Reader in = Files.newBufferedReader(folder.resolve(FILE))) {
      Properties stamp = new Properties();
      stamp.load(in);
      return Optional.of(
          new PeriodStamp(
              Instant.parse(stamp.getProperty("at", "")),
              Long.parseLong(stamp.getProperty("entries", "")),
              stamp.getProperty("funds", "")));
    } catch (IOException | IllegalArgumentException | DateTimeException unreadable) {
      return Optional.empty();
    }
  }
}
