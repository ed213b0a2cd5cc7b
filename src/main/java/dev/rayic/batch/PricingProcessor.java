package dev.rayic.batch;

import dev.rayic.pricer.FundBook;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.PricedFund;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Prices a fund's book. It filters out a fund that keeps the price which it has. */
record PricingProcessor(Supplier<FundPricer> pricer, Set<String> leftAlone)
    implements ItemProcessor<FundBook, PricedFund> {
  @Override
  public @Nullable PricedFund process(FundBook book) {
    return leftAlone.contains(book.key()) ? null : pricer.get().examine(book);
  }
}
