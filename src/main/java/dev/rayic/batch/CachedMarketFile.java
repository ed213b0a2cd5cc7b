package dev.rayic.batch;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.market.FileSummary;
import dev.rayic.market.Flaw;
import dev.rayic.market.MarketFile;
import dev.rayic.market.observation.Observation;
import dev.rayic.store.document.MarketDocument;
import dev.rayic.store.document.MarketDocumentPart;
import dev.rayic.store.document.ParsedFile;
import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A market file whose observations are fetched when a rule first asks, and let go if memory runs
 * short.
 */
public final class CachedMarketFile implements MarketFile {
  private final String name;
  private final String hash;
  private final FileSummary summary;
  private final Function<MarketDocumentPart, byte[]> fetch;
  private final Map<MarketDocumentPart, SoftReference<MarketDocument>> documents =
      new ConcurrentHashMap<>();

  /** The hash is empty if the file could not be read at all. */
  CachedMarketFile(
      String name, String hash, FileSummary summary, Function<MarketDocumentPart, byte[]> fetch) {
    this.name = name;
    this.hash = hash;
    this.summary = summary.named(name);
    this.fetch = fetch;
  }

  static CachedMarketFile unreadable(String name, Refusal refusal) {
    ParsedFile nothing = ParsedFile.of(sink -> MarketFileParser.unreadable(refusal));
    return new CachedMarketFile(name, "", nothing.summary(), nothing::on);
  }

  /** Starts with observations that are at hand. */
  CachedMarketFile holding(ParsedFile parsed) {
    parsed
        .shelves()
        .forEach(
            (shelf, bytes) ->
                documents.put(shelf, new SoftReference<>(new MarketDocument(name, bytes))));
    return this;
  }

  @Override
  public String name() {
    return name;
  }

  String hash() {
    return hash;
  }

  FileSummary summary() {
    return summary;
  }

  @Override
  public Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage() {
    return summary.coverage();
  }

  @Override
  public List<Flaw> flaws() {
    return summary.flaws();
  }

  @Override
  public <O extends Observation> List<O> find(Class<O> topic, String key) {
    MarketDocumentPart shelf = MarketDocumentPart.of(key);
    MarketDocument held = held(shelf);
    return (held != null ? held : open(shelf)).find(topic, key);
  }

  private @Nullable MarketDocument held(MarketDocumentPart shelf) {
    SoftReference<MarketDocument> reference = documents.get(shelf);
    return reference == null ? null : reference.get();
  }

  private synchronized MarketDocument open(MarketDocumentPart shelf) {
    MarketDocument held = held(shelf);
    if (held == null) {
      held = new MarketDocument(name, fetch.apply(shelf));
      documents.put(shelf, new SoftReference<>(held));
    }
    return held;
  }
}
