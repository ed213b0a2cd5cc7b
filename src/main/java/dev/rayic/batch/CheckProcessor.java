package dev.rayic.batch;

import dev.rayic.check.PriceChecks;
import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.nav.Priced;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Runs the checks before a price goes out. They may block a fund, and never change a figure. */
record CheckProcessor(PricingContext context) implements ItemProcessor<PricedFund, PricedFund> {
  @Override
  public PricedFund process(PricedFund priced) {
    Fund fund = context.fund(priced.source());
    Book book = priced.source().book();
    if (fund == null || book == null || !(priced.result() instanceof Priced result)) {
      return priced;
    }
    PriceChecks.Checked checked = context.checks().apply(fund, book, result);
    return new PricedFund(priced.source(), checked.result(), checked.report(), null, null);
  }
}
