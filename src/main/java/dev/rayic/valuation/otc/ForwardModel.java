package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Lazy;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Directive 4.9(c): the price of a forward, or of an FX swap's far leg, is its forward level. */
final class ForwardModel {
  private ForwardModel() {}

  static TheoreticalPrice theory(Forward forward, Spot spot, boolean bought, Day day, Trail trail) {
    int days = BusinessCalendar.daysBetween(day.date(), forward.maturity());
    boolean swap = forward.kind() == Kind.FX_SWAP;
    if (swap && !spot.isCurrency()) {
      throw new Refusal(
          Code.BAD_TERMS, text("valuation.fx-swap-needs-currency"), forward.identity().origin());
    }
    boolean byPoints =
        spot.isCurrency()
            && day.setting(swap ? Policy.FX_SWAP : Policy.FX_FORWARD) == Policy.ForwardLevel.POINTS;
    boolean discounted = day.setting(Policy.DISCOUNT_FORWARDS);
    ModelInputs modelInputs = new ModelInputs();
    Supplier<Curve> curve =
        modelInputs.add(
            () ->
                byPoints && !discounted
                    ? Curve.ZERO
                    : Curve.require(forward.curve(), forward.currency(), day, trail));
    Supplier<ToDoubleFunction<Scenario>> level;
    if (byPoints) {
      level = modelInputs.add(() -> byPoints(forward, spot, swap, bought, days, day, trail));
    } else {
      Supplier<Curve> income = modelInputs.add(() -> spot.income(day, trail));
      level = Lazy.of(() -> byRates(spot, income.get(), curve.get(), days, trail));
    }
    modelInputs.check();
    ToDoubleFunction<Scenario> discount =
        scenario -> discounted ? curve.get().discount(days, scenario) : 1;
    double price = level.get().applyAsDouble(Scenario.TODAY);
    double factor = discount.applyAsDouble(Scenario.TODAY);
    double strike = forward.strike().doubleValue();
    if (discounted) {
      curve.get().explain(days, trail);
    }
    trail.step(text("valuation.forward-level", price, forward.strike(), factor));
    return new TheoreticalPrice(
        price,
        new Price.Scale(BigDecimal.valueOf(factor), forward.strike()),
        Exposure.of(
                scenario ->
                    (level.get().applyAsDouble(scenario) - strike)
                        * discount.applyAsDouble(scenario))
            .standingFor(new Exposure.Stake(spot.key(), 1, spot.price(), 1, null)));
  }

  private static ToDoubleFunction<Scenario> byRates(
      Spot spot, Curve income, Curve curve, int days, Trail trail) {
    ToDoubleFunction<Scenario> level =
        scenario ->
            spot.in(scenario) * income.discount(days, scenario) / curve.discount(days, scenario);
    income.explain(days, trail);
    curve.explain(days, trail);
    trail.step(
        text(
            "valuation.forward-by-rates",
            spot.price(),
            income.discount(days, Scenario.TODAY),
            curve.discount(days, Scenario.TODAY),
            level.applyAsDouble(Scenario.TODAY)));
    return level;
  }

  /**
   * An FX swap starts from TCMB's rate in the direction of its far leg, and takes the ask points.
   */
  private static ToDoubleFunction<Scenario> byPoints(
      Forward forward, Spot spot, boolean swap, boolean bought, int days, Day day, Trail trail) {
    double start = spot.price();
    if (swap && !bought) {
      start =
          ExchangeRates.cited(spot.key(), true, day, trail).doubleValue()
              / ExchangeRates.cited(forward.currency(), true, day, trail).doubleValue();
      trail.step(text("valuation.far-leg-selling-rate", start));
    }
    double points = SwapPoints.of(spot.key(), forward.currency(), start, days, swap, day, trail);
    double level = start + points;
    trail.step(text("valuation.forward-by-points", start, points, level));
    // Points stand for the gap between two rates, so in a scenario they follow the spot and both
    // curves.
    double foreign = 1 + foreignRate(spot.key(), days, day);
    double domestic = foreign * Math.pow(level / start, 365.0 / days);
    Factor.Rate own = new Factor.Rate(forward.curve(), forward.currency(), days);
    Factor.Rate other = new Factor.Rate(spot.key(), spot.key(), days);
    return scenario ->
        level
            * spot.ratio().applyAsDouble(scenario)
            * Math.pow(
                (1 + scenario.move(own) / domestic) / (1 + scenario.move(other) / foreign),
                days / 365.0);
  }

  /** It only scales a scenario's move, so the price does not wait for this curve. */
  private static double foreignRate(String currency, int days, Day day) {
    try {
      return Curve.find(currency, currency, day, new Trail())
          .map(curve -> curve.ratePct().applyAsDouble(days) / 100)
          .orElse(0.0);
    } catch (Refusal unreadable) {
      return 0;
    }
  }
}
