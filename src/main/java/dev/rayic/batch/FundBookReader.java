package dev.rayic.batch;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/**
 * Reads the books of one wave's funds. The partitions share it, so none waits while another has
 * work left.
 */
final class FundBookReader implements ItemReader<FundBook> {
  private final PricingContext context;
  private final int wave;
  private final Queue<String> keys;

  FundBookReader(PricingContext context, int wave) {
    this.context = context;
    this.wave = wave;
    this.keys = new ConcurrentLinkedQueue<>(context.order().waves().get(wave));
  }

  @Override
  public @Nullable FundBook read() {
    String key = keys.poll();
    return key == null ? null : new FundBook(key, wave, context.takeBook(key));
  }
}
