package dev.rayic.store;

import dev.rayic.store.document.FileSummaryDocument;
import dev.rayic.store.document.MarketDocumentPart;
import dev.rayic.store.document.ParsedFile;
import java.util.HashMap;
import java.util.Map;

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
              summaries.put(row.getString(1), row.getBytes(2));
            });
    return summaries;
  }

  public byte[] observations(String id, MarketDocumentPart shelf) {
    return database
        .jdbc()
        .query(
            "SELECT " + shelf + " FROM market_file WHERE id = ?",
            (row, index) -> row.getBytes(1),
            id)
        .get(0);
  }

  public void save(String id, ParsedFile file) {
    database
        .jdbc()
        .update(
            database.upsert("market_file", "id", "summary", "observations", "warrants"),
            id,
            FileSummaryDocument.encode(file.summary()),
            file.on(MarketDocumentPart.OBSERVATIONS),
            file.on(MarketDocumentPart.WARRANTS));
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
}
