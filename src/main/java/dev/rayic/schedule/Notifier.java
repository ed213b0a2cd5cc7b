package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Config;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.revision.ReleaseNotice;
import dev.rayic.settings.AppSettings;
import dev.rayic.settings.ScheduleSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts the user's command with the outcome. No shell is involved, so no fund's name can become
 * part of a command.
 */
public record Notifier(List<String> command, Consumer<Text> complain) {
  private static final Logger LOG = LoggerFactory.getLogger(Notifier.class);
  private static final int TIME_LIMIT_SECONDS = 60;
  private static final int MOST_FUNDS = 500;

  /**
   * The channel for the notices of released.csv. With no command it takes none, and leaves them to
   * a process that has one.
   */
  public static Predicate<ReleaseNotice> channel(
      Config config, HomeFolder home, Language language, Consumer<Text> complain) {
    List<String> command = config.section(ScheduleSettings.SECTION).get(ScheduleSettings.NOTIFY);
    return notice ->
        !command.isEmpty()
            && new Notifier(command, complain)
                .send(
                    new Notification(
                            notice.date(),
                            Notification.Outcome.RELEASED,
                            new DayAttempt(
                                0,
                                List.of(),
                                notice.lines().stream()
                                    .map(line -> language.say(line) + "\n")
                                    .collect(Collectors.joining()),
                                home.reports(notice.date())),
                            0)
                        .withHead(notice.head(), language));
  }

  /** Whether it was delivered, or there is no one to tell. */
  public boolean send(Notification notice) {
    if (command.isEmpty()) {
      return true;
    }
    try {
      // A file rather than a pipe, so that a command that reads nothing cannot stall the scheduler.
      Path summary = Files.createTempFile("rayic-notice", ".txt");
      try {
        Files.writeString(summary, notice.attempt().summary());
        run(notice, summary);
        return true;
      } finally {
        // On Windows a program that the command has left running keeps it open.
        FileUtils.deleteQuietly(summary.toFile());
      }
    } catch (IOException e) {
      LOG.error("The notification command did not start", e);
      complain.accept(text("app.notification-failed", String.valueOf(e.getMessage())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private void run(Notification notice, Path summary) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(summary.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    DayAttempt attempt = notice.attempt();
    builder.environment().remove(AppSettings.PASSWORD_VARIABLE);
    builder
        .environment()
        .putAll(
            Map.of(
                "RAYIC_DATE",
                notice.date().toString(),
                "RAYIC_OUTCOME",
                Names.label(notice.outcome()),
                "RAYIC_EXIT_CODE",
                String.valueOf(attempt.exitCode()),
                "RAYIC_BLOCKED",
                attempt.blocked().stream()
                    .limit(MOST_FUNDS)
                    .collect(Collectors.joining(","))
                    .replace('\0', ' '),
                "RAYIC_WARNINGS",
                String.valueOf(notice.newWarnings()),
                "RAYIC_HEAD",
                notice.head(),
                "RAYIC_REPORTS",
                attempt.reports().toString()));
    Process process = builder.start();
    if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new IOException("no end after " + TIME_LIMIT_SECONDS + " s");
    }
    if (process.exitValue() != 0) {
      throw new IOException("exit code " + process.exitValue());
    }
  }
}
