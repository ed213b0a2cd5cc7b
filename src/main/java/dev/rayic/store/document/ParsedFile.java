package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;

import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import java.util.Map;
import java.util.function.Function;

/**
 * A market file as it is stored: its summary, and the bytes of a {@link MarketDocument} for each
 * shelf.
 */
public record ParsedFile(FileSummary summary, Map<MarketDocumentPart, byte[]> parts) {
  /** {@code reader} hands the file's observations to a sink, and gives its summary. */
  public static ParsedFile of(Function<ObservationSink, FileSummary> reader) {
    MarketDocument.Builder document = new MarketDocument.Builder();
    FileSummary summary = reader.apply(document);
    return new ParsedFile(summary, document.build());
  }

  public byte[] on(MarketDocumentPart part) {
    return requireNonNull(parts.get(part));
  }
}
