package dev.rayic.schedule;

import dev.rayic.io.HomeFolder;
import dev.rayic.mail.MailFailure;
import dev.rayic.mail.MailSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** A note in the home folder that the mail server has just kept somebody waiting in vain. */
public record ServerSilence(HomeFolder home, Clock clock, MailSettings settings) {
  private static final Duration HEEDED_FOR = Duration.ofMinutes(5);

  boolean isRecent() {
    try {
      List<String> noted = Files.readAllLines(file());
      return noted.size() == 2
          && noted.get(0).equals(server())
          && Duration.between(Instant.parse(noted.get(1)), clock.instant())
                  .abs()
                  .compareTo(HEEDED_FOR)
              < 0;
    } catch (IOException | DateTimeParseException absent) {
      return false;
    }
  }

  /** Notes how a try has ended. */
  public void note(Optional<MailFailure> failure) {
    try {
      if (failure.filter(why -> why.scope() == MailFailure.Scope.SILENCE).isPresent()) {
        Files.write(file(), List.of(server(), clock.instant().toString()));
      } else {
        Files.deleteIfExists(file());
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(ServerSilence.class)
          .warn("The mail server's silence was not noted", e);
    }
  }

  /** Settings that have been mended deserve a try at once. */
  private String server() {
    return settings.server() + " " + settings.tls();
  }

  private Path file() {
    return home.root().resolve("mail-silent");
  }
}
