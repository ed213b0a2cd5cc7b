package dev.rayic.risk.holding;

import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Exposure;

/**
 * The lots of one instrument that share a price, net of any provision, as the risk measures and the
 * limits weigh them.
 *
 * @param weight the quantity times its exchange rate, which turns a figure for one unit into lira
 * @param value in lira
 */
public record RiskPosition(RiskProfile profile, double quantity, double weight, double value) {
  RiskPosition plus(RiskPosition other) {
    return new RiskPosition(
        profile, quantity + other.quantity, weight + other.weight, value + other.value);
  }

  RiskPosition worth(double part) {
    return new RiskPosition(profile, quantity, weight * part, value * part);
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
