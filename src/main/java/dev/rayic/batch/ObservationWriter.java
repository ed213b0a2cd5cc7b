package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.report.Progress;
import java.time.Duration;
import java.time.Instant;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Stores each market file's observations, so that it is parsed only once, and adds the file to the
 * day's market.
 */
final class ObservationWriter implements ItemWriter<MarketFileProcessor.Loaded> {
  /**
   * A file that changed this recently could change again within the same tick of the file system's
   * clock.
   */
  private static final Duration TOO_FRESH = Duration.ofSeconds(2);

  private final MarketFolder market;
  private final Runnable done;

  ObservationWriter(MarketFolder market, Progress progress, int files) {
    this.market = market;
    this.done = progress.start(text("app.reading-market-files"), files);
  }

  @Override
  public void write(Chunk<? extends MarketFileProcessor.Loaded> files) {
    for (MarketFileProcessor.Loaded loaded : files) {
      CachedMarketFile file = loaded.file();
      if (loaded.parsed() != null) {
        market.store(file, loaded.parsed());
      }
      if (!file.hash().isEmpty()
          && loaded.stamp().changed().isBefore(Instant.now().minus(TOO_FRESH))) {
        market.remember(file, loaded.stamp());
      }
      market.add(file);
      done.run();
    }
  }
}
