package dev.rayic.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.revision.DayNotice;
import dev.rayic.revision.Dispatch;
import dev.rayic.store.document.TextCodec;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is still to be done outside the database for what is on record. Add to it in the transaction
 * of the act itself.
 */
public record Outbox(Database database) {
  /** The caller holds the day's lock. */
  public void addUnwritten(LocalDate date) {
    written(date);
    database.jdbc().update("INSERT INTO unwritten_day VALUES (?)", date);
  }

  public List<LocalDate> unwritten() {
    return database
        .jdbc()
        .query(
            "SELECT valuation_date FROM unwritten_day ORDER BY valuation_date",
            (row, index) -> row.getObject(1, LocalDate.class));
  }

  public void written(LocalDate date) {
    database.jdbc().update("DELETE FROM unwritten_day WHERE valuation_date = ?", date);
  }

  /** Call it after the act has been chained, so that the head covers the act. */
  public void addNotice(
      DayNotice.Channel channel,
      DayNotice notice,
      byte[] releasedCsv,
      @Nullable LocalDate lastDay) {
    database
        .jdbc()
        .update(
            "INSERT INTO waiting_notice (channel, valuation_date, outcome, message, exit_code, blocked, new_warnings, head, released_csv, reached, last_day) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, '', ?)",
            channel.name(),
            notice.date(),
            notice.outcome().name(),
            TextCodec.encodeAll(notice.lines()),
            notice.exitCode(),
            String.join("\n", notice.blocked()).getBytes(UTF_8),
            notice.newWarnings(),
            new Chain(database).head().hash(),
            releasedCsv,
            lastDay);
  }

  /**
   * Oldest first. The notice of a release is held back until the file that it tells of is written.
   */
  public List<UnsentNotice> notices(DayNotice.Channel channel) {
    return database
        .jdbc()
        .query(
            """
        SELECT n.*, EXISTS (SELECT 1 FROM waiting_notice later WHERE later.id > n.id AND later.channel = n.channel
          AND later.valuation_date = n.valuation_date AND later.outcome = n.outcome) AS followed
        FROM waiting_notice n
        WHERE channel = ? AND (outcome <> 'RELEASED' OR valuation_date NOT IN (SELECT valuation_date FROM unwritten_day))
        ORDER BY id
        """,
            (row, index) -> unsent(row),
            channel.name());
  }

  private static UnsentNotice unsent(ResultSet row) throws SQLException {
    DayNotice notice =
        new DayNotice(
            row.getObject("valuation_date", LocalDate.class),
            DayNotice.Outcome.valueOf(row.getString("outcome")),
            TextCodec.decodeAll(row.getBytes("message")),
            row.getInt("exit_code"),
            words(row.getBytes("blocked")).lines().toList(),
            row.getInt("new_warnings"));
    return new UnsentNotice(
        row.getLong("id"),
        new Dispatch(
            notice,
            row.getString("head"),
            words(row.getBytes("released_csv")),
            notice.isRelease() && row.getBoolean("followed")),
        row.getString("reached").lines().collect(Collectors.toSet()));
  }

  private static String words(byte @Nullable [] stored) {
    return stored == null ? "" : new String(stored, UTF_8);
  }

  /** Strikes off the notices that are {@code done}, and notes whom the others have reached. */
  public void settle(List<UnsentNotice> done, List<UnsentNotice> open) {
    alone(
        () -> {
          database.batch(
              "DELETE FROM waiting_notice WHERE id = ?",
              done,
              notice -> Arrays.asList(notice.id()));
          database.batch(
              "UPDATE waiting_notice SET reached = ? WHERE id = ?",
              open,
              notice -> Arrays.asList(String.join("\n", notice.reached()), notice.id()));
        });
  }

  /** Gives up the notices whose last day has passed. */
  public void dropLapsed(LocalDate today) {
    database.jdbc().update("DELETE FROM waiting_notice WHERE last_day < ?", today);
  }

  public boolean isEmpty() {
    return database
        .jdbc()
        .queryForList(
            "SELECT valuation_date FROM unwritten_day UNION SELECT valuation_date FROM waiting_notice")
        .isEmpty();
  }

  /** Adds what is no part of an act, and returns once that is on disk. */
  public void alone(Runnable adding) {
    database.inTransaction(adding);
    database.sync();
  }
}
