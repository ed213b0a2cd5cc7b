package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.fund.Trade;
import dev.rayic.instrument.Share;
import dev.rayic.limits.DayLimits;
import dev.rayic.limits.LimitReport;
import dev.rayic.limits.ProposedTrades;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Passes a day's books through the job's own reader and processors, with no job and nothing stored.
 */
public final class InMemoryPricing {
  private InMemoryPricing() {}

  public static void run(
      PricingContext context, boolean withLimitsAndRisk, Consumer<PricedFund> each) {
    for (int wave = 0; wave < context.order().waves().size(); wave++) {
      FundBookReader reader = new FundBookReader(context, wave);
      for (FundBook book = reader.read(); book != null; book = reader.read()) {
        ValuedFund valued = new ValuationProcessor(context).process(book);
        if (valued != null) {
          PricedFund priced =
              new CheckProcessor(context).process(new NavProcessor(context).process(valued));
          context.heldPrices().add(book.key(), wave, priced.result());
          each.accept(
              withLimitsAndRisk
                  ? new RiskProcessor(context).process(new LimitsProcessor(context).process(priced))
                  : priced);
        }
      }
    }
  }

  /**
   * One fund as its books stand, and as they would with some trades. If it cannot be priced as it
   * stands, there is only the first.
   */
  public static List<PricedFund> beforeAndAfter(
      PricingContext context, String key, List<Trade> trades) {
    List<PricedFund> both = new ArrayList<>();
    run(
        context,
        false,
        priced -> {
          FundBook source = priced.source();
          if (source.key().equals(key)) {
            both.add(priced);
            if (!priced.result().isBlocked()) {
              FundBook traded =
                  new FundBook(
                      key,
                      source.wave(),
                      ProposedTrades.book(
                          requireNonNull(source.book()),
                          trades,
                          context.pricing().valuer(),
                          context.pricing().day().date()));
              both.add(
                  new NavProcessor(context)
                      .process(requireNonNull(new ValuationProcessor(context).process(traded))));
            }
          }
        });
    if (both.stream().noneMatch(fund -> fund.result().isBlocked())) {
      Set<String> watched =
          trades.stream()
              .flatMap(trade -> Share.spellings(trade.instrument()).stream())
              .collect(Collectors.toSet());
      List<LimitReport.Row> shown = List.of();
      // The books after the trades go first, so that each of their rows has its figure from before.
      for (int i = both.size() - 1; i >= 0; i--) {
        PricedFund fund = both.get(i);
        DayLimits.Checked checked =
            context
                .limits()
                .check(
                    requireNonNull(context.fund(fund.source())),
                    fund.result().priced().orElseThrow(),
                    new DayLimits.Watch(watched, shown));
        both.set(i, new PricedFund(fund.source(), fund.result(), null, checked, null));
        shown = checked.report().rows();
      }
    }
    return both;
  }
}
