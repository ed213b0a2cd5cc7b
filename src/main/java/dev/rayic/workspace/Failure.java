package dev.rayic.workspace;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusyException;
import dev.rayic.core.Code;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.io.FileInUseException;
import dev.rayic.io.HomeFolder;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.store.ServerRights;
import dev.rayic.store.SqlStates;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What stopped some work, in words that say what to do. A stack trace goes to the log. */
public record Failure(boolean wrongCall, List<Finding> findings) {
  private static final Logger LOG = LoggerFactory.getLogger(Failure.class);

  public static Failure of(Throwable failure, HomeFolder home) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20).toList();
    for (Throwable cause : causes) {
      if (cause instanceof BusyException busy) {
        return saying(busy.reason());
      }
      if (cause instanceof DamagedStoreException damaged) {
        LogFiles.writeTo(home);
        LOG.error("The store is damaged", failure);
        return saying(damaged.reason());
      }
      List<Finding> findings =
          cause instanceof SetupException setup
              ? setup.findings()
              : cause instanceof Refusal refusal ? refusal.findings() : List.of();
      if (!findings.isEmpty()) {
        return new Failure(true, findings);
      }
    }
    LogFiles.writeTo(home);
    LOG.error("The command failed", failure);
    return saying(describe(causes, home));
  }

  private static Failure saying(Text reason) {
    return new Failure(false, List.of(Finding.error(Code.BAD_SETTING, reason)));
  }

  private static Text describe(List<Throwable> causes, HomeFolder home) {
    if (causes.stream()
        .anyMatch(
            cause ->
                String.valueOf(cause.getMessage())
                    .matches(
                        "(?s).*(No space left|quota exceeded|File too large|not enough space on the disk|Diskte yeterli).*"))) {
      return text("app.disk-full", home.root());
    }
    for (Throwable cause : causes) {
      if (cause instanceof FileInUseException inUse) {
        return inUse.advice();
      }
    }
    if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return text("app.out-of-memory");
    }
    if (SqlStates.isDenied(causes.get(0))) {
      return text(
          "app.postgres-denied",
          ServerRights.onTables("public", DatabaseSettings.FILE.user()),
          LogFiles.file(home));
    }
    if (causes.stream().anyMatch(Failure::isLostServer)) {
      return text("app.database-server-down", LogFiles.file(home));
    }
    return text(
        "app.command-failed", causes.get(causes.size() - 1).toString(), LogFiles.file(home));
  }

  /**
   * By SQL state: a failed connection, a server that shuts down, a lock that timed out, or a
   * session that the server ended.
   */
  private static boolean isLostServer(Throwable cause) {
    return cause instanceof SQLTransientConnectionException
        || SqlStates.any(cause, "08...|57P..|55P03|25P03");
  }
}
