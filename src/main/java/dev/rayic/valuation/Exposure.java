package dev.rayic.valuation;

import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.Metal;
import dev.rayic.pricing.option.Greeks;
import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a price moves, handed over by the rule that made it. It serves the risk step and is not
 * stored.
 *
 * @param unitValue what one unit of quantity is worth in a scenario, in the instrument's currency,
 *     by the pricing code itself; only its changes count
 * @param stake for a derivative
 * @param term for debt and deals
 */
public record Exposure(
    ToDoubleFunction<Scenario> unitValue, @Nullable Stake stake, @Nullable Term term) {
  /** For a price that was read from the database, or that no model explains. */
  public static final Exposure UNKNOWN = of(scenario -> Double.NaN).standingFor(Stake.UNKNOWN);

  /** For an amount of money. */
  public static final Exposure FIXED = of(scenario -> 0);

  /**
   * What one unit of quantity stands for: so many units of an underlying at a spot price.
   *
   * @param greeks of an option, for one unit of the underlying
   */
  public record Stake(
      String underlying, double units, double spot, double delta, @Nullable Greeks greeks) {
    public static final Stake UNKNOWN = new Stake("", Double.NaN, Double.NaN, Double.NaN, null);

    /** Guide 7.5's position, in the instrument's currency. */
    public double position() {
      return units * spot * delta;
    }
  }

  /**
   * How long the money is tied up.
   *
   * @param duration modified, in years
   * @param maturityDays from A, as Guide 4.2.6 counts them
   */
  public record Term(double duration, double maturityDays) {}

  public static Exposure of(ToDoubleFunction<Scenario> unitValue) {
    return new Exposure(unitValue, null, null);
  }

  /** For a price that a rule takes as it finds it. */
  public static Exposure usual(Instrument instrument, BigDecimal price) {
    double unit = price.doubleValue() * instrument.multiplier().doubleValue();
    if (instrument instanceof Deal || instrument instanceof Margin) {
      return FIXED;
    }
    if (instrument instanceof Metal metal) {
      return of(scenario -> unit * scenario.gram(metal.symbol()));
    }
    Factor.PriceOf own = new Factor.PriceOf(instrument.identity());
    return of(scenario -> unit * scenario.ratio(own));
  }

  public Exposure standingFor(Stake other) {
    return new Exposure(unitValue, other, term);
  }

  public Exposure lasting(Term other) {
    return new Exposure(unitValue, stake, other);
  }

  /** For a price that is so many times this one, and moves in proportion. */
  public Exposure times(double ratio) {
    return new Exposure(scenario -> ratio * unitValue.applyAsDouble(scenario), stake, term);
  }
}
