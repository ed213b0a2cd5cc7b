package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * A market file as it is stored: its summary, and the bytes of a {@link MarketDocument} for each
 * shelf.
 */
public record ParsedFile(FileSummary summary, Map<Shelf, byte[]> shelves) {
  public byte[] on(Shelf shelf) {
    return requireNonNull(shelves.get(shelf));
  }
}
