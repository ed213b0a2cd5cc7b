package dev.rayic.batch;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/**
 * Reads the paths of the market files that are new or changed. Their bytes are read one file at a
 * time, so that a chunk of large ones fits in memory.
 */
final class MarketFileReader implements ItemReader<String> {
  private final Queue<String> paths;

  MarketFileReader(List<String> paths) {
    this.paths = new ConcurrentLinkedQueue<>(paths);
  }

  @Override
  public @Nullable String read() {
    return paths.poll();
  }
}
