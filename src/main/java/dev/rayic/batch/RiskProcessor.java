package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.fund.Fund;
import dev.rayic.nav.Priced;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Measures the risk of a priced fund that has a risk section. A failure here becomes a finding. */
record RiskProcessor(PricingContext context) implements ItemProcessor<PricedFund, PricedFund> {
  @Override
  public PricedFund process(PricedFund priced) {
    Fund fund = context.fund(priced.source());
    return fund == null || fund.risk() == null || !(priced.result() instanceof Priced result)
        ? priced
        : new PricedFund(
            priced.source(),
            priced.result(),
            priced.checks(),
            priced.limits(),
            context.risk().measure(fund, result, requireNonNull(priced.source().book())));
  }
}
