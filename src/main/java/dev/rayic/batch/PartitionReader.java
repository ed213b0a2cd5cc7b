package dev.rayic.batch;

import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemReader;

/**
 * Reads the items of its own partition, one at a time, so that only a chunk of them is in memory.
 */
final class PartitionReader<T> implements ItemReader<T> {
  private final Iterator<String> names;
  private final Function<String, T> open;

  PartitionReader(ExecutionContext partition, Function<String, T> open) {
    this.names = ListPartitioner.itemsOf(partition).iterator();
    this.open = open;
  }

  @Override
  public @Nullable T read() {
    return names.hasNext() ? open.apply(names.next()) : null;
  }
}
