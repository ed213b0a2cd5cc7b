package dev.rayic.batch;

import dev.rayic.fund.Fund;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Runs the checks before a price goes out. They may block a fund, and never change a figure. */
record CheckProcessor(PricingContext context) implements ItemProcessor<PricedFund, PricedFund> {
  @Override
  public PricedFund process(PricedFund priced) {
    Fund fund = context.fund(priced.source());
    return fund == null
        ? priced
        : new PricedFund(
            priced.source(),
            context.checks().apply(fund, priced.result(), context.pricing().day()),
            null);
  }
}
