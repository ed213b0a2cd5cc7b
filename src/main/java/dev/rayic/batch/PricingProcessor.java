package dev.rayic.batch;

import dev.rayic.pricer.FundBook;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.FundQueue;
import dev.rayic.pricer.PricedFund;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Prices the funds of one partition. It filters out a fund that keeps the price which it has. */
final class PricingProcessor implements ItemProcessor<String, PricedFund> {
  private final Set<String> leftAlone;
  private final FundQueue queue;

  /** {@code keys} are the partition's, in the order in which they are read. */
  PricingProcessor(
      FundPricer pricer,
      List<String> keys,
      Set<String> leftAlone,
      Function<String, FundBook> take) {
    this.leftAlone = leftAlone;
    this.queue =
        new FundQueue(
            pricer, keys.stream().filter(key -> !leftAlone.contains(key)).map(take).iterator());
  }

  @Override
  public @Nullable PricedFund process(String key) {
    if (leftAlone.contains(key)) {
      return null;
    }
    PricedFund fund = queue.examineNext();
    if (!fund.source().key().equals(key)) {
      throw new IllegalStateException(key + " was read out of its turn");
    }
    return fund;
  }
}
