package dev.rayic.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import dev.rayic.revision.DayNotice;
import dev.rayic.settings.AppSettings;
import dev.rayic.settings.Mailing;
import dev.rayic.settings.NoticeSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * What notification must remember when the settings or the database cannot be read. It is kept in
 * plain files of the home folder, and also in memory in case those cannot be written.
 */
public final class NotificationState {
  private static final Logger LOG = LoggerFactory.getLogger(NotificationState.class);
  private static final String COMMAND = "notify-command";
  private static final String MAIL = "notify-mail";
  private static final String FAILURES = "notified-failures";

  private final HomeFolder home;
  private final Map<String, List<String>> unsaved = new HashMap<>();

  public NotificationState(HomeFolder home) {
    this.home = home;
  }

  /**
   * Where notices go, which it remembers; or, if the settings are past reading, where they last
   * went.
   */
  public synchronized NoticeSettings settings(Supplier<Inputs> inputs) {
    try {
      return remember(readOrSalvage(inputs.get()));
    } catch (SetupException noSettingsFile) {
      return remembered();
    }
  }

  private NoticeSettings readOrSalvage(Inputs inputs) {
    try {
      return NoticeSettings.of(AppSettings.read(inputs));
    } catch (SetupException faulty) {
      return NoticeSettings.salvage(inputs, remembered());
    }
  }

  private NoticeSettings remember(NoticeSettings settings) {
    write(COMMAND, settings.command());
    write(
        MAIL,
        settings.mail().map(mailing -> JsonMapper.shared().writeValueAsString(mailing)).stream()
            .toList());
    return settings;
  }

  private NoticeSettings remembered() {
    Optional<Mailing> mail = Optional.empty();
    try {
      mail =
          read(MAIL).stream()
              .findFirst()
              .map(json -> JsonMapper.shared().readValue(json, Mailing.class));
    } catch (JacksonException damaged) {
      LOG.warn("{} cannot be read", MAIL, damaged);
    }
    return new NoticeSettings(read(COMMAND), mail);
  }

  /**
   * Tells a failure to one recipient, unless they have had it today already. Times and process
   * numbers do not make it another.
   */
  public synchronized void tellOnce(
      LocalDate today, DayNotice failure, String recipient, BooleanSupplier deliver) {
    String mark =
        today
            + " "
            + Sha256.of(failure.lines().toString().replaceAll("\\d+", "").getBytes(UTF_8))
            + " "
            + recipient;
    List<String> told = read(FAILURES);
    if (!told.contains(mark) && deliver.getAsBoolean()) {
      write(
          FAILURES,
          Stream.concat(told.stream().filter(each -> each.startsWith(today + " ")), Stream.of(mark))
              .toList());
    }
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
