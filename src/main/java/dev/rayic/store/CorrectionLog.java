package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.correction.Assessment;
import dev.rayic.correction.CorrectionRecord;
import dev.rayic.store.document.SectionDocument;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The corrections, numbered from 1. Rows are only ever added. */
public record CorrectionLog(Database database) {
  /**
   * A correction whose reports may not all have been written, with the language and the formats
   * that were asked for.
   */
  public record Unwritten(int number, String language, String formats) {}

  /**
   * Within the transaction that publishes the correction's days, which no other correction's can
   * then overtake.
   */
  public int nextNumber() {
    new Chain(database).lock();
    return requireNonNull(
        database
            .jdbc()
            .queryForObject("SELECT COALESCE(MAX(id), 0) + 1 FROM correction", Integer.class));
  }

  /** Within the same transaction. */
  public void add(CorrectionRecord record, String language, String formats) {
    new Chain(database)
        .add(
            "correction",
            rows ->
                rows.insert(
                    "correction",
                    "id, first_date, last_date, made_at, made_by, reason, orders_file, orders_hash, document",
                    List.of(record),
                    only ->
                        Arrays.asList(
                            record.number(),
                            record.from(),
                            record.to(),
                            record.at().atOffset(ZoneOffset.UTC),
                            record.by(),
                            record.reason(),
                            record.ordersFile(),
                            record.ordersHash(),
                            SectionDocument.encode(record.assessment()))));
    database
        .jdbc()
        .update(
            "INSERT INTO unwritten_correction (id, report_language, formats) VALUES (?, ?, ?)",
            record.number(),
            language,
            formats);
  }

  /** Oldest first. */
  public List<Integer> numbers() {
    return database
        .jdbc()
        .query("SELECT id FROM correction ORDER BY id", (row, index) -> row.getInt(1));
  }

  /** Those that valued any day of a range, oldest first. */
  public List<Integer> numbers(LocalDate from, LocalDate to) {
    return database
        .jdbc()
        .query(
            "SELECT id FROM correction WHERE first_date <= ? AND last_date >= ? ORDER BY id",
            (row, index) -> row.getInt(1),
            to,
            from);
  }

  public CorrectionRecord read(int number) {
    return database
        .jdbc()
        .query(
            "SELECT first_date, last_date, made_at, made_by, reason, orders_file, orders_hash, document FROM correction WHERE id = ?",
            (row, index) ->
                new CorrectionRecord(
                    number,
                    row.getObject(1, LocalDate.class),
                    row.getObject(2, LocalDate.class),
                    row.getObject(3, OffsetDateTime.class).toInstant(),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6),
                    row.getString(7),
                    decode(number, row.getBytes(8))),
            number)
        .stream()
        .findFirst()
        .orElseThrow(
            () -> new SetupException(text("correction.no-such-number", number, numbers().size())));
  }

  private static Assessment decode(int number, byte[] document) {
    try {
      return SectionDocument.decode(document, Assessment.class);
    } catch (RuntimeException e) {
      throw new DamagedStoreException(text("correction.damaged", number), e);
    }
  }

  /** What is wrong with a correction's record or its archived orders, under its first day. */
  public Optional<Map.Entry<LocalDate, Text>> damage(int number, Archive archive) {
    try {
      return Optional.of(read(number))
          .filter(
              record ->
                  !record.ordersHash().isEmpty() && archive.get(record.ordersHash()).isEmpty())
          .map(
              record ->
                  Map.entry(
                      record.from(),
                      text(
                          "correction.orders-lost",
                          record.ordersFile(),
                          number,
                          archive.path(record.ordersHash()))));
    } catch (DamagedStoreException e) {
      return Optional.of(
          Map.entry(
              requireNonNull(
                  database
                      .jdbc()
                      .queryForObject(
                          "SELECT first_date FROM correction WHERE id = ?",
                          LocalDate.class,
                          number)),
              text("correction.damaged", number)));
    }
  }

  /** What the archive keeps each file of orders under. */
  List<String> ordersHashes() {
    return database
        .jdbc()
        .query(
            "SELECT orders_hash FROM correction WHERE orders_hash <> ''",
            (row, index) -> row.getString(1));
  }

  public List<Unwritten> unwritten() {
    return database
        .jdbc()
        .query(
            "SELECT id, report_language, formats FROM unwritten_correction ORDER BY id",
            (row, index) -> new Unwritten(row.getInt(1), row.getString(2), row.getString(3)));
  }

  public void written(int number) {
    database.jdbc().update("DELETE FROM unwritten_correction WHERE id = ?", number);
  }
}
