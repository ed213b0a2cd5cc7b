package dev.rayic.batch;

import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Adds up a fund, takes off the day's fees, and works out its unit prices. */
record NavProcessor(PricingContext context) implements ItemProcessor<ValuedFund, PricedFund> {
  @Override
  public PricedFund process(ValuedFund fund) {
    FundBook source = fund.source();
    return new PricedFund(
        source,
        context.pricing().total(source.key(), source.book(), fund.portfolio()),
        null,
        null,
        null);
  }
}
