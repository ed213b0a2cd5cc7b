package dev.rayic.risk.holding;

import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Exposure;

/**
 * The lots of one instrument that share a price.
 *
 * @param weight the quantity times its exchange rate, which turns a figure for one unit into lira
 * @param value in lira
 */
public record Holding(RiskProfile profile, double quantity, double weight, double value) {
  Holding plus(Holding other) {
    return new Holding(
        profile, quantity + other.quantity, weight + other.weight, value + other.value);
  }

  Holding worth(double part) {
    return new Holding(profile, quantity, weight * part, value * part);
  }

  public String name() {
    return profile.identity().id();
  }

  public Kind kind() {
    return profile.identity().kind();
  }

  /** Guide 7.5's position in lira: 0 if it makes no leverage, and NaN if that cannot be told. */
  public double position() {
    Exposure.Stake stake = profile.exposure().stake();
    return stake == null || weight == 0 ? 0 : weight * stake.position();
  }

  /** What is at stake, which for a derivative is far more than its value. */
  public double size() {
    double position = position();
    return Math.max(Math.abs(value), Double.isNaN(position) ? 0 : Math.abs(position));
  }
}
