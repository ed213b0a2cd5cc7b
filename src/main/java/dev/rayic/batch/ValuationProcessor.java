package dev.rayic.batch;

import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Applies the directive to each line of a book. It filters out a fund that keeps the price which it
 * has.
 */
record ValuationProcessor(PricingContext context) implements ItemProcessor<FundBook, ValuedFund> {
  @Override
  public @Nullable ValuedFund process(FundBook fund) {
    return context.order().leftAlone().contains(fund.key())
        ? null
        : new ValuedFund(
            fund,
            context
                .pricing()
                .value(fund.key(), fund.book(), context.heldPrices().before(fund.wave())));
  }
}
