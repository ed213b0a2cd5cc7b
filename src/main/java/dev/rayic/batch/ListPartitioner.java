package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/**
 * Deals funds or files out to the partitions, and puts each partition's own in its execution
 * context.
 *
 * @param run how many neighbours go to one partition. Neighbours are alike in size, so short runs
 *     keep the partitions even.
 */
record ListPartitioner(List<String> items, int run) implements Partitioner {
  private static final String ITEMS = "items";

  @Override
  public Map<String, ExecutionContext> partition(int gridSize) {
    List<List<String>> shares =
        Stream.<List<String>>generate(ArrayList::new).limit(gridSize).toList();
    for (int i = 0; i < items.size(); i++) {
      shares.get(i / run % gridSize).add(items.get(i));
    }
    Map<String, ExecutionContext> partitions = new HashMap<>();
    for (List<String> share : shares) {
      partitions.put("partition" + partitions.size(), new ExecutionContext(Map.of(ITEMS, share)));
    }
    return partitions;
  }

  static List<String> itemsOf(ExecutionContext partition) {
    return ((List<?>) requireNonNull(partition.get(ITEMS)))
        .stream().map(String.class::cast).toList();
  }
}
