package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Swap;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Directive 4.9(c): a swap or an FRA is its two legs, each discounted to T. */
final class SwapModel {
  private SwapModel() {}

  static TheoreticalPrice theory(Swap swap, Day day, Trail trail) {
    ModelInputs modelInputs = new ModelInputs();
    boolean firstTakesListed = swap.first().floats() && !swap.second().floats();
    Supplier<SwapLeg> first =
        modelInputs.add(() -> new SwapLeg(swap, swap.first(), firstTakesListed, day, trail));
    Supplier<SwapLeg> second =
        modelInputs.add(() -> new SwapLeg(swap, swap.second(), !firstTakesListed, day, trail));
    modelInputs.check();
    String own = swap.currency();
    String other = swap.second().currency();
    double rate =
        own.equals(other)
            ? 1
            : ExchangeRates.cited(other, false, day, trail).doubleValue()
                / ExchangeRates.cited(own, false, day, trail).doubleValue();
    ToDoubleFunction<Scenario> price =
        scenario -> {
          double moved = own.equals(other) ? 1 : scenario.currency(other) / scenario.currency(own);
          return swap.direction()
              * (first.get().presentValue(scenario)
                  - second.get().presentValue(scenario) * swap.secondNotional() * rate * moved);
        };
    trail.step(
        text("valuation.swap-first-leg", own, first.get().presentValue(Scenario.TODAY)),
        first.get().table());
    trail.step(
        text("valuation.swap-second-leg", other, second.get().presentValue(Scenario.TODAY)),
        second.get().table());
    if (!own.equals(other)) {
      trail.step(text("valuation.swap-notional-ratio", swap.secondNotional(), rate));
    }
    double one = first.get().presentValue(Scenario.TODAY);
    Object two =
        own.equals(other) && swap.secondNotional() == 1
            ? second.get().presentValue(Scenario.TODAY)
            : text(
                "{0} × {1} × {2}",
                second.get().presentValue(Scenario.TODAY), swap.secondNotional(), rate);
    trail.step(
        text(
            "valuation.swap-net",
            swap.direction() > 0 ? one : two,
            swap.direction() > 0 ? two : one,
            price.applyAsDouble(Scenario.TODAY)));
    return new TheoreticalPrice(
        price.applyAsDouble(Scenario.TODAY),
        Price.Scale.of(swap),
        Exposure.of(scenario -> price.applyAsDouble(scenario) / 100)
            .standingFor(stake(swap, rate)));
  }

  /**
   * The foreign notional of a cross-currency swap; any other's notional nets only against the same
   * swap.
   */
  private static Exposure.Stake stake(Swap swap, double rate) {
    if (swap.kind() != Kind.CROSS_CURRENCY_SWAP) {
      return new Exposure.Stake(swap.identity().key(), 1, 1, 1, null);
    }
    return swap.currency().equals(Currencies.LIRA)
        ? new Exposure.Stake(
            swap.second().currency(), swap.secondNotional(), rate, -swap.direction(), null)
        : new Exposure.Stake(swap.currency(), 1, 1, swap.direction(), null);
  }
}
