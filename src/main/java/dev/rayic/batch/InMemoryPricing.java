package dev.rayic.batch;

import java.util.function.Consumer;

/**
 * Passes a day's books through the job's own reader and processors, with no job and nothing stored.
 */
public final class InMemoryPricing {
  private InMemoryPricing() {}

  public static void run(PricingContext context, boolean withRisk, Consumer<PricedFund> each) {
    for (int wave = 0; wave < context.order().waves().size(); wave++) {
      FundBookReader reader = new FundBookReader(context, wave);
      for (FundBook book = reader.read(); book != null; book = reader.read()) {
        ValuedFund valued = new ValuationProcessor(context).process(book);
        if (valued != null) {
          PricedFund priced =
              new CheckProcessor(context).process(new NavProcessor(context).process(valued));
          context.heldPrices().add(book.key(), wave, priced.result());
          each.accept(withRisk ? new RiskProcessor(context).process(priced) : priced);
        }
      }
    }
  }
}
