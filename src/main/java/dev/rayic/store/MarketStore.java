package dev.rayic.store;

import dev.rayic.store.document.Checksum;
import dev.rayic.store.document.FileSummaryDocument;
import dev.rayic.store.document.MarketDocumentPart;
import dev.rayic.store.document.ParsedFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Market files as read, so that each is parsed once; and the hash last seen at each path, so that
 * each is hashed once.
 */
public final class MarketStore {
  /** A file's hash, and its size and times when it was taken. */
  public record Seen(String stamp, String hash) {}

  private final Database database;

  public MarketStore(Database database) {
    this.database = database;
  }

  public Map<String, Seen> stamps() {
    Map<String, Seen> stamps = new HashMap<>();
    database
        .jdbc()
        .query(
            "SELECT location, stamp, hash FROM file_stamp",
            row -> {
              stamps.put(row.getString(1), new Seen(row.getString(2), row.getString(3)));
            });
    return stamps;
  }

  public Map<String, byte[]> summaries() {
    Map<String, byte[]> summaries = new HashMap<>();
    database
        .jdbc()
        .query(
            "SELECT id, summary FROM market_file",
            row -> {
              byte[] summary = row.getBytes(2);
              if (Checksum.matches(summary)) {
                summaries.put(row.getString(1), summary);
              }
            });
    return summaries;
  }

  /** Empty if they are damaged, or have been pruned meanwhile. */
  public Optional<byte[]> observations(String id, MarketDocumentPart part) {
    return database
        .jdbc()
        .query(
            "SELECT " + part + " FROM market_file WHERE id = ?",
            (row, index) -> row.getBytes(1),
            id)
        .stream()
        .filter(Checksum::matches)
        .findFirst();
  }

  public void save(String id, ParsedFile file) {
    database
        .jdbc()
        .update(
            database.upsert("market_file", "id", "summary", "observations", "warrants"),
            id,
            Checksum.append(FileSummaryDocument.encode(file.summary())),
            Checksum.append(file.on(MarketDocumentPart.OBSERVATIONS)),
            Checksum.append(file.on(MarketDocumentPart.WARRANTS)));
  }

  public void save(String location, Seen seen) {
    database
        .jdbc()
        .update(
            database.upsert("file_stamp", "location", "stamp", "hash"),
            location,
            seen.stamp(),
            seen.hash());
  }

  /** The next run reads each file with this hash again. */
  public void forget(String hash) {
    database.jdbc().update("DELETE FROM file_stamp WHERE hash = ?", hash);
  }

  public List<String> ids() {
    return database.jdbc().queryForList("SELECT id FROM market_file", String.class);
  }

  public void delete(String id) {
    database.jdbc().update("DELETE FROM market_file WHERE id = ?", id);
  }
}
