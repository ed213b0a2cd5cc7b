package dev.rayic.batch;

import dev.rayic.market.Flaw;
import dev.rayic.market.MarketFile;
import dev.rayic.market.Observation;
import dev.rayic.store.document.FileSummary;
import dev.rayic.store.document.MarketDocument;
import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A market file whose observations are fetched when a rule first asks, and let go if memory runs
 * short.
 */
final class LoadedFile implements MarketFile {
  private final String name;
  private final String hash;
  private final FileSummary summary;
  private final Supplier<byte[]> fetch;
  private volatile SoftReference<@Nullable MarketDocument> document = new SoftReference<>(null);

  /** The hash is empty if the file could not be read at all. */
  LoadedFile(String name, String hash, FileSummary summary, Supplier<byte[]> fetch) {
    this.name = name;
    this.hash = hash;
    this.summary = summary.named(name);
    this.fetch = fetch;
  }

  /** Starts with observations that are at hand. */
  LoadedFile holding(byte[] observations) {
    document = new SoftReference<>(new MarketDocument(name, observations));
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
    MarketDocument held = document.get();
    return (held != null ? held : open()).find(topic, key);
  }

  private synchronized MarketDocument open() {
    MarketDocument held = document.get();
    if (held == null) {
      held = new MarketDocument(name, fetch.get());
      document = new SoftReference<>(held);
    }
    return held;
  }
}
