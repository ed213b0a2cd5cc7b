package dev.rayic.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What notification must remember when the settings or the database cannot be read. It is kept in
 * plain files of the home folder, and also in memory in case those cannot be written.
 */
public final class NotificationState {
  private static final Logger LOG = LoggerFactory.getLogger(NotificationState.class);
  private static final String COMMAND = "notify-command";
  private static final String FAILURES = "notified-failures";

  private final HomeFolder home;
  private final Map<String, List<String>> unsaved = new HashMap<>();

  public NotificationState(HomeFolder home) {
    this.home = home;
  }

  /**
   * The configured command, which it remembers; or, if the settings are past reading, the last one
   * that was.
   */
  public synchronized List<String> command(Optional<List<String>> configured) {
    configured.ifPresent(command -> write(COMMAND, command));
    return read(COMMAND);
  }

  /**
   * Tells a failure, unless it has been delivered today already. Times and process numbers do not
   * make it another. It says whether the failure was new.
   */
  public synchronized boolean tellOnce(LocalDate today, String summary, BooleanSupplier deliver) {
    String mark = today + " " + Sha256.of(summary.replaceAll("\\d+", "").getBytes(UTF_8));
    List<String> told = read(FAILURES);
    if (told.contains(mark)) {
      return false;
    }
    if (deliver.getAsBoolean()) {
      write(
          FAILURES,
          Stream.concat(told.stream().filter(each -> each.startsWith(today + " ")), Stream.of(mark))
              .toList());
    }
    return true;
  }

  /** All went well, so a failure that comes back is news again. */
  public synchronized void forgetFailures() {
    write(FAILURES, List.of());
  }

  private List<String> read(String name) {
    List<String> kept = unsaved.get(name);
    try {
      return kept != null ? kept : Files.readAllLines(home.root().resolve(name));
    } catch (IOException absent) {
      return List.of();
    }
  }

  private void write(String name, List<String> lines) {
    if (lines.equals(read(name))) {
      return;
    }
    try {
      DurableFiles.writeWhole(
          home.root().resolve(name),
          lines.stream().map(line -> line + "\n").collect(Collectors.joining()).getBytes(UTF_8),
          home.scratch());
      unsaved.remove(name);
    } catch (IOException e) {
      LOG.warn("{} was not written", name, e);
      unsaved.put(name, lines);
    }
  }
}
