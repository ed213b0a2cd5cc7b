package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.io.HomeFolder;
import dev.rayic.mail.MailSettings;
import dev.rayic.report.Language;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.DayNotice.Outcome;
import dev.rayic.revision.Dispatch;
import dev.rayic.settings.AppSettings;
import dev.rayic.settings.ScheduleSettings;
import dev.rayic.workspace.NoticeChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts the user's command with the outcome. No shell is involved, so no fund's name can become
 * part of a command.
 */
record CommandChannel(
    List<String> command, HomeFolder home, Language language, Consumer<Text> complain)
    implements NoticeChannel {
  private static final Logger LOG = LoggerFactory.getLogger(CommandChannel.class);
  private static final int TIME_LIMIT_SECONDS = 60;
  private static final int MOST_FUNDS = 500;

  @Override
  public DayNotice.Channel kind() {
    return DayNotice.Channel.COMMAND;
  }

  @Override
  public List<String> recipients(Outcome outcome) {
    return List.of(ScheduleSettings.NOTIFY.name());
  }

  @Override
  public boolean send(Dispatch dispatch, String recipient) {
    try {
      // A file rather than a pipe, so that a command that reads nothing cannot stall the scheduler.
      Path summary = Files.createTempFile("rayic-notice", ".txt");
      try {
        Files.writeString(
            summary,
            dispatch.summary().stream()
                .map(line -> language.say(line) + "\n")
                .collect(Collectors.joining()));
        run(dispatch, summary);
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

  private void run(Dispatch dispatch, Path summary) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(summary.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove(AppSettings.PASSWORD_VARIABLE);
    builder.environment().remove(MailSettings.PASSWORD_VARIABLE);
    builder.environment().putAll(variables(dispatch));
    Process process = builder.start();
    if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new IOException("no end after " + TIME_LIMIT_SECONDS + " s");
    }
    if (process.exitValue() != 0) {
      throw new IOException("exit code " + process.exitValue());
    }
  }

  private Map<String, String> variables(Dispatch dispatch) {
    DayNotice notice = dispatch.notice();
    boolean ran = notice.outcome() != Outcome.FAILED && notice.outcome() != Outcome.MISSED;
    return Map.of(
        "RAYIC_DATE", notice.date().toString(),
        "RAYIC_OUTCOME", Names.label(notice.outcome()),
        "RAYIC_EXIT_CODE", String.valueOf(notice.exitCode()),
        "RAYIC_BLOCKED",
            notice.blocked().stream()
                .limit(MOST_FUNDS)
                .collect(Collectors.joining(","))
                .replace('\0', ' '),
        "RAYIC_WARNINGS", String.valueOf(notice.newWarnings()),
        "RAYIC_HEAD", dispatch.head(),
        "RAYIC_REPORTS", ran ? home.reports(notice.date()).toString() : "");
  }
}
