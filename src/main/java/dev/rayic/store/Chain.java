package dev.rayic.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.io.Sha256;
import dev.rayic.store.document.ChainDocument;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Ties everything on record to all that came before it. Each entry lists the hashes of the rows
 * that one act stored for one day, and its own hash covers that of the entry before. So the last
 * hash, the head, stands for the whole record.
 *
 * <p>To put a new kind of act on record, list its table in {@link StoredTables#CHAINED} and store
 * its rows through {@link #add}.
 */
public record Chain(Database database) {
  /** The kind of the entries that a migration gave to the rows from before there was a chain. */
  static final String MIGRATED = "migrated";

  /** An entry's number, from 1, and its hash. */
  public record Head(long entry, String hash) {
    /** Of a chain with no entry. */
    public static final Head NONE = new Head(0, "0".repeat(64));

    Head next(String kind, Optional<LocalDate> day, byte[] document) {
      return new Head(
          entry + 1,
          Sha256.of(
              String.join(
                      "\n",
                      hash,
                      String.valueOf(entry + 1),
                      kind,
                      day.map(LocalDate::toString).orElse(""),
                      Sha256.of(document))
                  .getBytes(UTF_8)));
    }
  }

  /** Inside a transaction, it covers what that has added. */
  public Head head() {
    return database
        .jdbc()
        .query(
            "SELECT seq, hash FROM chain_entry ORDER BY seq DESC LIMIT 1",
            (row, index) -> new Head(row.getLong(1), row.getString(2)))
        .stream()
        .findFirst()
        .orElse(Head.NONE);
  }

  /**
   * Stores an act's rows and chains them, in the caller's transaction or in a new one. Call {@link
   * Database#sync} after the commit.
   */
  void add(String kind, Consumer<ChainedRows> act) {
    database.inTransaction(
        () -> {
          ChainedRows rows = new ChainedRows(database);
          act.accept(rows);
          append(kind, rows);
        });
  }

  /** Chains rows that are stored already. The caller has a transaction. */
  void append(String kind, ChainedRows rows) {
    rows.byDay().forEach((day, listed) -> append(kind, day, listed));
  }

  private void append(String kind, Optional<LocalDate> day, List<ChainDocument.Row> rows) {
    byte[] document = ChainDocument.encode(rows);
    lock();
    Head next = head().next(kind, day, document);
    database
        .jdbc()
        .update(
            "INSERT INTO chain_entry (seq, kind, valuation_date, document, hash) VALUES (?, ?, ?, ?, ?)",
            next.entry(),
            kind,
            day.orElse(null),
            document,
            next.hash());
  }

  /**
   * Keeps every other machine from adding an entry until this transaction ends. It says whether the
   * chain has been started.
   */
  boolean lock() {
    return !database
        .jdbc()
        .queryForList("SELECT started FROM chain_lock FOR UPDATE", Boolean.class)
        .contains(false);
  }

  /**
   * Once, after the migrations: chains the rows of an earlier format as they are found. Those that
   * cannot be read are left out, and verify names them.
   */
  void start() {
    if (database
        .jdbc()
        .queryForList("SELECT started FROM chain_lock WHERE NOT started", Boolean.class)
        .isEmpty()) {
      return;
    }
    database.inTransaction(
        () -> {
          if (!lock() && head().equals(Head.NONE)) {
            chainWhatIsThere();
          }
          database.jdbc().update("UPDATE chain_lock SET started = TRUE");
        });
  }

  /** In a fixed order, so that an old backup always gets the same head. */
  private void chainWhatIsThere() {
    StoredRows stored = new StoredRows(database.dataSource(), StoredTables.CHAINED);
    for (Optional<LocalDate> day : stored.days()) {
      List<ChainDocument.Row> rows =
          stored.of(day).rows().stream()
              .sorted(Comparator.comparing(ChainDocument.Row::hash))
              .toList();
      if (!rows.isEmpty()) {
        append(MIGRATED, day, rows);
      }
    }
  }
}
