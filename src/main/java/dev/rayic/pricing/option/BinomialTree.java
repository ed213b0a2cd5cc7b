package dev.rayic.pricing.option;

import java.util.Optional;

/**
 * A binomial tree with a Black–Scholes last step and Richardson extrapolation (Broadie and
 * Detemple, 1996). It is centred on the drift, so its probabilities stay valid at lira rates and
 * low volatilities.
 */
public final class BinomialTree {
  public static final int FEWEST_STEPS = 128;

  private static final int MOST_STEPS = 16_384;
  private static final double SETTLED = 1e-4;
  private static final double REQUIRED = 1e-3;

  /** A price, its number of steps, and how much it moved when they were last doubled. */
  public record Converged(double price, int steps, double lastChange) {}

  private BinomialTree() {}

  /** Doubles the steps until the price settles. Empty if it is not within 0.1% by then. */
  public static Optional<Converged> converge(
      Payoff.Vanilla payoff, boolean american, OptionMarket market) {
    double floor = 1e-5 * market.spot();
    double before = price(payoff, american, market, FEWEST_STEPS);
    for (int steps = 2 * FEWEST_STEPS; ; steps *= 2) {
      double price = price(payoff, american, market, steps);
      double change = Math.abs(price - before);
      if ((steps > 2 * FEWEST_STEPS && change <= SETTLED * Math.max(price, floor))
          || steps == MOST_STEPS) {
        return change <= REQUIRED * Math.max(price, floor)
            ? Optional.of(new Converged(price, steps, change))
            : Optional.empty();
      }
      before = price;
    }
  }

  public static double price(
      Payoff.Vanilla payoff, boolean american, OptionMarket market, int steps) {
    double extrapolated =
        2 * walk(payoff, american, market, steps) - walk(payoff, american, market, steps / 2);
    // Extrapolation can undershoot what the holder is sure of.
    return Math.max(
        extrapolated, american ? Math.max(payoff.at(market.spot()), payoff.closedForm(market)) : 0);
  }

  private static double walk(
      Payoff.Vanilla payoff, boolean american, OptionMarket market, int steps) {
    double dt = market.years() / steps;
    double jump = market.volatility() * Math.sqrt(dt);
    double growth = Math.exp(market.carry() * dt);
    // Equal odds, with moves whose mean is exactly the forward.
    double down = growth * Math.exp(-jump) / Math.cosh(jump);
    double halfDiscount = Math.exp(-market.rate() * dt) / 2;
    double[] spots = new double[steps];
    double[] values = new double[steps];
    for (int i = 0; i < steps; i++) {
      spots[i] = market.spot() * Math.exp((steps - 1) * Math.log(down) + 2 * jump * i);
      double held =
          payoff.closedForm(
              new OptionMarket(spots[i], market.rate(), market.income(), market.volatility(), dt));
      values[i] = american ? Math.max(held, payoff.at(spots[i])) : held;
    }
    for (int last = steps - 2; last >= 0; last--) {
      for (int i = 0; i <= last; i++) {
        spots[i] /= down;
        double held = halfDiscount * (values[i] + values[i + 1]);
        values[i] = american ? Math.max(held, payoff.at(spots[i])) : held;
      }
    }
    return values[0];
  }
}
