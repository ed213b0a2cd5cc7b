package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusyException;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A note of what the database has published, kept in a file beside it. H2 opens a file that has
 * lost its end at an older state, and a server may be put back to one, so only this note can show
 * the loss. It is written after the commit: the database may be ahead of it, and never behind.
 */
public final class LastPublication {
  private static final Pattern FORM =
      Pattern.compile("run=(\\d{1,18})\\s+runs=(\\d{1,18})\\s+date=(\\S+)\\s*");

  /** The latest run, and how many runs there were with it. */
  private record Mark(long runId, long runs, String date) {}

  private final HomeFolder home;
  private final DatabaseSettings settings;
  private final Path file;

  public LastPublication(HomeFolder home, DatabaseSettings settings) {
    this.home = home;
    this.settings = settings;
    // Each database has its own, so that a home folder can move from one to another.
    this.file =
        home.root()
            .resolve(
                "last-publication"
                    + (settings.isServer()
                        ? "-" + Sha256.of(settings.url().getBytes(UTF_8)).substring(0, 12)
                        : ""));
  }

  public boolean exists() {
    return Files.exists(file);
  }

  /** Refuses an H2 file that is damaged or behind, and does not write to one that it refuses. */
  void checkFile() {
    Optional<Mark> noted = read();
    H2File stored = new H2File(home.database());
    if (!Files.exists(stored.file())) {
      if (noted.isPresent()) {
        throw damaged(noted, null);
      }
      return;
    }
    try {
      switch (stored.state()) {
        case WITHOUT_TABLES -> throw damaged(noted, null);
        case TO_RESCUE -> {
          // A damaged page of one day must not lock the others away.
          if (!stored.rescue(copy -> checkFile(copy, noted))) {
            checkFile(stored, noted);
          }
        }
        case USUAL -> checkFile(stored, noted);
      }
    } catch (MVStoreException e) {
      throw switch (e.getErrorCode()) {
        case DataUtils.ERROR_FILE_LOCKED ->
            new BusyException(text("app.database-open-elsewhere", stored.file()));
        case DataUtils.ERROR_WRITING_FAILED -> e;
        default -> damaged(noted, e);
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void checkFile(H2File stored, Optional<Mark> noted) {
    try {
      stored.readOnly(jdbc -> check(jdbc, noted));
    } catch (DataAccessException e) {
      throw damaged(noted, e);
    }
  }

  /** Refuses a server's database that is behind. */
  void checkServer(Database database) {
    Optional<Mark> noted = read();
    try {
      noted.ifPresent(any -> check(database.jdbc(), noted));
    } catch (BadSqlGrammarException noTables) {
      throw damaged(noted, noTables);
    }
  }

  private void check(JdbcTemplate jdbc, Optional<Mark> noted) {
    Mark least = noted.orElse(new Mark(0, 0, ""));
    if (requireNonNull(
            jdbc.queryForObject(
                "SELECT COUNT(*) FROM run WHERE id <= ?", Long.class, least.runId()))
        < least.runs()) {
      throw damaged(noted, null);
    }
  }

  /** Notes what the database holds now. */
  public void update(Database database) {
    Optional<Mark> now =
        database
            .jdbc()
            .query(
                "SELECT id, (SELECT COUNT(*) FROM run), valuation_date FROM run ORDER BY id DESC LIMIT 1",
                (row, index) ->
                    new Mark(
                        row.getLong(1),
                        row.getLong(2),
                        row.getObject(3, LocalDate.class).toString()))
            .stream()
            .findFirst();
    if (now.equals(read())) {
      return;
    }
    database.sync();
    try {
      if (now.isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        Mark mark = now.get();
        DurableFiles.writeWhole(
            file,
            ("run=" + mark.runId() + "\nruns=" + mark.runs() + "\ndate=" + mark.date() + "\n")
                .getBytes(UTF_8),
            home.scratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A note that is itself damaged proves nothing, and is written anew. */
  private Optional<Mark> read() {
    try {
      return Optional.of(FORM.matcher(new String(Files.readAllBytes(file), UTF_8)))
          .filter(Matcher::matches)
          .map(
              parts ->
                  new Mark(
                      Long.parseLong(parts.group(1)),
                      Long.parseLong(parts.group(2)),
                      parts.group(3)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DamagedStoreException damaged(Optional<Mark> noted, @Nullable Throwable cause) {
    String database = settings.isServer() ? settings.url() : home.databaseFile().toString();
    return new DamagedStoreException(
        text(
            "app.how-to-restore",
            noted
                .map(mark -> text("app.database-lacks-prices", database, mark.date()))
                .orElse(text("app.database-unreadable", database)),
            settings.isServer()
                ? text("app.make-empty-database")
                : text("app.move-folder-aside", requireNonNull(home.databaseFile().getParent()))),
        cause);
  }
}
