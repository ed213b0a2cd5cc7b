package dev.rayic.batch;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Folders;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.FileStamp;
import dev.rayic.io.Sha256;
import dev.rayic.store.Archive;
import dev.rayic.store.document.ParsedFile;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Hashes and archives a market file, and parses it if its content is new. It may be called from
 * several threads.
 */
final class MarketFileProcessor implements ItemProcessor<String, MarketFileProcessor.Loaded> {
  private static final int FILES_AHEAD = 48;
  private static final int PARSED_ASIDE_BYTES = 8 << 20;

  /** A file that has just been read. It has no parse if the database knew its content. */
  record Loaded(CachedMarketFile file, @Nullable ParsedFile parsed, FileStamp stamp) {}

  private final MarketFolder market;
  private final Folders folders;
  private final Archive archive;
  private final Map<String, BackgroundTask<Loaded>> started = new ConcurrentHashMap<>();

  MarketFileProcessor(MarketFolder market, Folders folders, Archive archive) {
    this.market = market;
    this.folders = folders;
    this.archive = archive;
  }

  /**
   * Starts on the first few files while Spring is still starting. The largest takes longest, so it
   * goes first.
   */
  void startEarly(List<String> paths) {
    List<String> first = paths.subList(0, Math.min(FILES_AHEAD, paths.size()));
    first.forEach(path -> started.put(path, new BackgroundTask<>(() -> load(path))));
    BackgroundTask.start(
        first.stream()
            .sorted(Comparator.comparingLong(path -> -folders.locate(path).toFile().length()))
            .map(started::get)
            .toList());
  }

  @Override
  public Loaded process(String path) {
    BackgroundTask<Loaded> begun = started.remove(path);
    return begun != null ? begun.get() : load(path);
  }

  private Loaded load(String path) {
    FileStamp stamp = folders.stamp(path);
    byte[] bytes;
    try {
      bytes = folders.read(path);
    } catch (Refusal refusal) {
      return new Loaded(CachedMarketFile.unreadable(path, refusal), null, stamp);
    }
    // A file whose times changed is most likely new, so a large one is parsed while it is hashed.
    BackgroundTask<ParsedFile> parse = new BackgroundTask<>(() -> market.parse(path, bytes));
    if (bytes.length > PARSED_ASIDE_BYTES) {
      BackgroundTask.start(List.of(parse));
    }
    String hash = Sha256.of(bytes);
    archive.put(hash, bytes);
    return market
        .cached(path, hash)
        .map(known -> new Loaded(known, null, stamp))
        .orElseGet(
            () ->
                new Loaded(
                    market.file(path, hash, parse.get().summary()).holding(parse.get()),
                    parse.get(),
                    stamp));
  }
}
