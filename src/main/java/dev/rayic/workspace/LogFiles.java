package dev.rayic.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.io.HomeFolder;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * Sends the frameworks' logs to a file for each month under the home folder, and never to the
 * console.
 */
public final class LogFiles {
  private LogFiles() {}

  public static Path file(HomeFolder home) {
    return home.logs().resolve("rayic-" + YearMonth.now(BusinessCalendar.ISTANBUL) + ".log");
  }

  /** Empty for a file that is no log of ours. */
  public static Optional<YearMonth> month(Path file) {
    return Optional.of(
            Pattern.compile("rayic-(\\d{4}-(?:0[1-9]|1[0-2]))\\.log")
                .matcher(String.valueOf(file.getFileName())))
        .filter(Matcher::matches)
        .map(name -> YearMonth.parse(name.group(1)));
  }

  public static void silence() {
    root().detachAndStopAllAppenders();
  }

  public static void writeTo(HomeFolder home) {
    silence();
    LoggerContext context = root().getLoggerContext();
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setCharset(UTF_8);
    encoder.setPattern(
        "%d{yyyy-MM-dd HH:mm:ss.SSS,Europe/Istanbul} %-5level [%thread] %logger{0}: %msg%n");
    encoder.start();
    FileAppender<ILoggingEvent> appender = new FileAppender<>();
    appender.setContext(context);
    appender.setName("file");
    appender.setFile(file(home).toString());
    appender.setEncoder(encoder);
    appender.start();
    root().addAppender(appender);
    root().setLevel(Level.INFO);
  }

  private static ch.qos.logback.classic.Logger root() {
    return (ch.qos.logback.classic.Logger)
        LoggerFactory.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME);
  }
}
