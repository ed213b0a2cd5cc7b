package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusyException;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Text;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.Optional;
import java.util.regex.MatchResult;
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
  /** Formats 2 and 3 wrote only the first three lines. */
  private static final Pattern FORM =
      Pattern.compile(
          "run=(\\d{1,18})\\s+runs=(\\d{1,18})\\s+date=(\\S+)"
              + "(?:\\s+decisions=(\\d{1,18})\\s+entry=(\\d{1,18})\\s+head=([0-9a-f]{64}))?\\s*");

  private static final Period COUNTED_ON_A_SERVER = Period.ofDays(31);

  /** The latest run, how many runs and decisions there were with it, and the head of the chain. */
  private record Mark(long runId, long runs, String date, long decisions, Chain.Head head) {
    static Mark of(MatchResult parts) {
      boolean chained = parts.group(4) != null;
      return new Mark(
          Long.parseLong(parts.group(1)),
          Long.parseLong(parts.group(2)),
          parts.group(3),
          chained ? Long.parseLong(parts.group(4)) : 0,
          chained
              ? new Chain.Head(Long.parseLong(parts.group(5)), parts.group(6))
              : Chain.Head.NONE);
    }

    String lines() {
      return String.join(
          "\n",
          "run=" + runId,
          "runs=" + runs,
          "date=" + date,
          "decisions=" + decisions,
          "entry=" + head.entry(),
          "head=" + head.hash(),
          "");
    }
  }

  private final HomeFolder home;
  private final DatabaseSettings settings;
  private final Path file;

  public LastPublication(HomeFolder home, DatabaseSettings settings) {
    this.home = home;
    this.settings = settings;
    this.file = settings.fileBeside(home, "last-publication");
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
            // New writes take the numbers of the lost ones, and H2 would later mix the two.
            stored.compact();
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
    Mark least = noted.orElse(new Mark(0, 0, "", 0, Chain.Head.NONE));
    if (count(jdbc, "run WHERE id <= ?", least.runId()) < least.runs()) {
      throw damaged(noted, null);
    }
    if (least.decisions() > 0 && decisions(jdbc, least.date()) < least.decisions()) {
      throw refusal(text("app.database-lacks-decisions", name()), null);
    }
    Chain.Head head = least.head();
    if (head.entry() > 0
        && count(jdbc, "chain_entry WHERE seq = ? AND hash = ?", head.entry(), head.hash()) == 0) {
      throw refusal(text("app.database-lacks-entry", name(), String.valueOf(head.entry())), null);
    }
  }

  /**
   * H2 keeps a table's count at hand. A server would read every row for it, so there only the days
   * around the last run's are counted. The chain's head shows an older copy on both.
   */
  private long decisions(JdbcTemplate jdbc, String lastRun) {
    if (!settings.isServer()) {
      return count(jdbc, "approval");
    }
    LocalDate day = LocalDate.parse(lastRun);
    return count(
        jdbc,
        "approval WHERE valuation_date BETWEEN ? AND ?",
        day.minus(COUNTED_ON_A_SERVER),
        day.plus(COUNTED_ON_A_SERVER));
  }

  private static long count(JdbcTemplate jdbc, String rows, Object... arguments) {
    return requireNonNull(
        jdbc.queryForObject("SELECT COUNT(*) FROM " + rows, Long.class, arguments));
  }

  /** Notes what the database holds now, unless its chain still has the head that is noted. */
  public synchronized void update(Database database) {
    Chain.Head head = new Chain(database).head();
    if (head.entry() > 0 && read().filter(noted -> noted.head().equals(head)).isPresent()) {
      return;
    }
    Optional<Mark> now =
        database
            .jdbc()
            .query(
                "SELECT id, (SELECT COUNT(*) FROM run), valuation_date FROM run ORDER BY id DESC LIMIT 1",
                (row, index) ->
                    new Mark(
                        row.getLong(1),
                        row.getLong(2),
                        row.getObject(3, LocalDate.class).toString(),
                        decisions(database.jdbc(), row.getObject(3, LocalDate.class).toString()),
                        head))
            .stream()
            .findFirst();
    try {
      if (now.isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        database.flush();
        DurableFiles.writeWhole(file, now.get().lines().getBytes(UTF_8), home.scratch());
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
          .map(Mark::of);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String name() {
    return settings.isServer() ? settings.url() : home.databaseFile().toString();
  }

  private DamagedStoreException damaged(Optional<Mark> noted, @Nullable Throwable cause) {
    return refusal(
        noted
            .map(mark -> text("app.database-lacks-prices", name(), mark.date()))
            .orElse(text("app.database-unreadable", name())),
        cause);
  }

  private DamagedStoreException refusal(Text why, @Nullable Throwable cause) {
    return new DamagedStoreException(
        text(
            "app.how-to-restore",
            why,
            settings.isServer()
                ? text("app.make-empty-database")
                : text("app.move-folder-aside", requireNonNull(home.databaseFile().getParent()))),
        cause);
  }
}
