package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Cuts a list of funds into ranges, and reads the range of whichever partition calls it. */
final class FundPartitions implements Partitioner, ItemReader<String> {
  private static final String NEXT = "next";
  private static final String END = "end";

  /** A partition costs several writes to the job repository, which a few funds do not repay. */
  private static final int FEWEST_FUNDS = 20;

  private final List<String> funds;

  FundPartitions(List<String> funds) {
    this.funds = funds;
  }

  @Override
  public Map<String, ExecutionContext> partition(int gridSize) {
    int count = Math.max(1, Math.min(gridSize, funds.size() / FEWEST_FUNDS));
    Map<String, ExecutionContext> partitions = new HashMap<>();
    for (int i = 0; i < count; i++) {
      partitions.put(
          String.valueOf(i),
          new ExecutionContext(
              Map.of(NEXT, funds.size() * i / count, END, funds.size() * (i + 1) / count)));
    }
    return partitions;
  }

  @Override
  public @Nullable String read() {
    ExecutionContext range =
        requireNonNull(StepSynchronizationManager.getContext())
            .getStepExecution()
            .getExecutionContext();
    int next = range.getInt(NEXT);
    if (next == range.getInt(END)) {
      return null;
    }
    range.putInt(NEXT, next + 1);
    return funds.get(next);
  }
}
