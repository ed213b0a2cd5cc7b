package dev.rayic.store;

import dev.rayic.core.Text;
import dev.rayic.revision.ReleaseNotice;
import dev.rayic.store.document.TextCodec;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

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
  public void addNotice(LocalDate date, List<Text> lines) {
    Chain.Head head = new Chain(database).head();
    database
        .jdbc()
        .update(
            "INSERT INTO unsent_notice (seq, valuation_date, head, message) VALUES (?, ?, ?, ?)",
            head.entry(),
            date,
            head.hash(),
            TextCodec.encodeAll(lines));
  }

  /** Oldest first. A notice is held back until the file that it tells of is written. */
  public List<ReleaseNotice> notices() {
    return database
        .jdbc()
        .query(
            "SELECT valuation_date, seq, head, message FROM unsent_notice WHERE valuation_date NOT IN (SELECT valuation_date FROM unwritten_day) ORDER BY seq, valuation_date",
            (row, index) ->
                new ReleaseNotice(
                    row.getObject(1, LocalDate.class),
                    row.getLong(2),
                    row.getString(3),
                    TextCodec.decodeAll(row.getBytes(4))));
  }

  public void sent(List<ReleaseNotice> notices) {
    database.batch(
        "DELETE FROM unsent_notice WHERE seq = ? AND valuation_date = ?",
        notices,
        notice -> Arrays.asList(notice.entry(), notice.date()));
    database.sync();
  }

  public boolean isEmpty() {
    return database
        .jdbc()
        .queryForList(
            "SELECT valuation_date FROM unwritten_day UNION SELECT valuation_date FROM unsent_notice")
        .isEmpty();
  }

  /** Adds what is no part of an act, and returns once that is on disk. */
  public void alone(Runnable adding) {
    database.inTransaction(adding);
    database.sync();
  }
}
