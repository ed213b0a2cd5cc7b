package dev.rayic.pricing.option;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A price's slopes, each for a change of 1: in the spot, in volatility, in a year's passing, and in
 * the two rates.
 */
public record Greeks(
    double delta, double gamma, double vega, double theta, double rho, double incomeRho) {
  /** For a closed form. */
  public static final double FINE = 1e-4;

  /** For a tree or a simulation, whose own noise would swamp a finer step. */
  public static final double COARSE = 1e-2;

  /**
   * By central differences through the model itself, so that there is no second set of formulas.
   */
  public static Greeks of(ToDoubleFunction<OptionMarket> model, OptionMarket market, double step) {
    double bySpot = step * market.spot();
    double up = model.applyAsDouble(market.moved(bySpot, 0, 0, 0, 0));
    double down = model.applyAsDouble(market.moved(-bySpot, 0, 0, 0, 0));
    return new Greeks(
        (up - down) / (2 * bySpot),
        (up - 2 * model.applyAsDouble(market) + down) / (bySpot * bySpot),
        slope(by -> model.applyAsDouble(market.moved(0, 0, 0, by, 0)), step * market.volatility()),
        slope(by -> model.applyAsDouble(market.moved(0, 0, 0, 0, -by)), step * market.years()),
        slope(by -> model.applyAsDouble(market.moved(0, by, 0, 0, 0)), step),
        slope(by -> model.applyAsDouble(market.moved(0, 0, by, 0, 0)), step));
  }

  private static double slope(DoubleUnaryOperator price, double step) {
    return (price.applyAsDouble(step) - price.applyAsDouble(-step)) / (2 * step);
  }
}
