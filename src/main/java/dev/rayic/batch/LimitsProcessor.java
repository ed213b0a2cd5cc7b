package dev.rayic.batch;

import dev.rayic.fund.Fund;
import dev.rayic.limits.DayLimits;
import dev.rayic.nav.Priced;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Checks the portfolio limits of a priced fund that has any. They never block its price. */
record LimitsProcessor(PricingContext context) implements ItemProcessor<PricedFund, PricedFund> {
  @Override
  public PricedFund process(PricedFund priced) {
    Fund fund = context.fund(priced.source());
    return fund == null || fund.mandate() == null || !(priced.result() instanceof Priced result)
        ? priced
        : new PricedFund(
            priced.source(),
            priced.result(),
            priced.checks(),
            context.limits().check(fund, result, DayLimits.Watch.NONE),
            null);
  }
}
