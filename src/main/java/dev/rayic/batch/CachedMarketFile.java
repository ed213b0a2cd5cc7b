package dev.rayic.batch;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.market.FileSummary;
import dev.rayic.market.MarketFile;
import dev.rayic.market.UnreadablePart;
import dev.rayic.market.observation.Observation;
import dev.rayic.store.document.MarketDocument;
import dev.rayic.store.document.MarketDocumentPart;
import dev.rayic.store.document.ParsedFile;
import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.Arrays;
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
        .parts()
        .forEach(
            (part, bytes) ->
                documents.put(part, new SoftReference<>(new MarketDocument(name, bytes))));
    return this;
  }

  @Override
  public String name() {
    return name;
  }

  String hash() {
    return hash;
  }

  public FileSummary summary() {
    return summary;
  }

  @Override
  public Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage() {
    return summary.coverage();
  }

  @Override
  public List<UnreadablePart> flaws() {
    return summary.flaws();
  }

  @Override
  public <O extends Observation> List<O> find(Class<O> topic, String key) {
    MarketDocumentPart part = MarketDocumentPart.of(key);
    MarketDocument held = held(part);
    return (held != null ? held : open(part)).find(topic, key);
  }

  @Override
  public List<String> keys(Class<? extends Observation> topic) {
    return Arrays.stream(MarketDocumentPart.values())
        .flatMap(part -> open(part).keys(topic).stream())
        .toList();
  }

  private @Nullable MarketDocument held(MarketDocumentPart part) {
    SoftReference<MarketDocument> reference = documents.get(part);
    return reference == null ? null : reference.get();
  }

  private synchronized MarketDocument open(MarketDocumentPart part) {
    MarketDocument held = held(part);
    if (held == null) {
      held = new MarketDocument(name, fetch.apply(part));
      documents.put(part, new SoftReference<>(held));
    }
    return held;
  }
}
