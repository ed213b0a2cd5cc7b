package dev.rayic.pricing.option;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded Monte Carlo with antithetic pairs and a control variate: the geometric average for an
 * Asian option, and the underlying itself for any other. {@link Random}'s algorithm is fixed by its
 * specification, so a seed gives the same paths on every Java.
 */
public final class MonteCarlo {
  /** A price and its standard error. */
  public record Estimate(double price, double standardError) {}

  /** Gives a path's payoff and its control, from normal draws times a sign. */
  private interface Sampler {
    void sample(double[] draws, int sign, double[] payoffAndControl);
  }

  private MonteCarlo() {}

  /** Touch options and rebates, which may pay before expiry, are left to the closed forms. */
  public static boolean handles(Payoff payoff) {
    return !(payoff instanceof Payoff.Touch)
        && !(payoff instanceof Payoff.Barrier barrier && barrier.rebate() != 0);
  }

  public static Estimate price(Payoff payoff, OptionMarket market, long seed, int pairs) {
    if (payoff instanceof Payoff.Asian asian) {
      return estimate(
          average(asian, market),
          asian.future().size(),
          asian.closedForm(market) / market.discount(),
          market,
          seed,
          pairs);
    }
    double deviation = market.volatility() * Math.sqrt(market.years());
    double forward = market.forward(market.years());
    Sampler terminal =
        (draws, sign, out) -> {
          out[1] = forward * Math.exp(sign * draws[0] * deviation - deviation * deviation / 2);
          out[0] = atExpiry(payoff, market.spot(), out[1], deviation);
        };
    return estimate(terminal, 1, forward, market, seed, pairs);
  }

  private static double atExpiry(Payoff payoff, double spot, double end, double deviation) {
    if (payoff instanceof Payoff.Digital digital) {
      return digital.trigger().at(end) > 0 ? Objects.requireNonNullElse(digital.cash(), end) : 0;
    }
    if (payoff instanceof Payoff.Barrier barrier) {
      // The Brownian bridge gives the chance that the path touched the level between its two ends.
      Payoff.Level level = barrier.level();
      double touched =
          level.isReached(spot) || level.isReached(end)
              ? 1
              : Math.exp(
                  -2
                      * Math.log(spot / level.price())
                      * Math.log(end / level.price())
                      / (deviation * deviation));
      return barrier.vanilla().at(end) * (level.knocksIn() ? touched : 1 - touched);
    }
    return ((Payoff.Vanilla) payoff).at(end);
  }

  private static Sampler average(Payoff.Asian asian, OptionMarket market) {
    int count = asian.future().size();
    double[] centres = new double[count];
    double[] deviations = new double[count];
    double before = 0;
    for (int i = 0; i < count; i++) {
      Payoff.Fixing fixing = asian.future().get(i);
      double years = fixing.share() * market.years();
      centres[i] =
          Math.log(market.forward(years) * fixing.shape())
              - market.volatility() * market.volatility() * years / 2;
      deviations[i] = market.volatility() * Math.sqrt(years - before);
      before = years;
    }
    double pastSum = asian.past().stream().mapToDouble(Double::doubleValue).sum();
    double pastLogs = asian.past().stream().mapToDouble(Math::log).sum();
    return (draws, sign, out) -> {
      double walk = 0;
      double sum = pastSum;
      double logs = pastLogs;
      for (int i = 0; i < count; i++) {
        walk += sign * draws[i] * deviations[i];
        logs += centres[i] + walk;
        sum += Math.exp(centres[i] + walk);
      }
      out[1] = asian.vanilla().at(Math.exp(logs / asian.count()));
      out[0] = asian.geometric() ? out[1] : asian.vanilla().at(sum / asian.count());
    };
  }

  private static Estimate estimate(
      Sampler sampler,
      int drawCount,
      double controlMean,
      OptionMarket market,
      long seed,
      int pairs) {
    Random random = new Random(seed);
    double[] draws = new double[drawCount];
    double[] path = new double[2];
    double[] payoffs = new double[pairs];
    double[] controls = new double[pairs];
    for (int pair = 0; pair < pairs; pair++) {
      Arrays.setAll(draws, any -> random.nextGaussian());
      for (int sign = -1; sign <= 1; sign += 2) {
        sampler.sample(draws, sign, path);
        payoffs[pair] += path[0] / 2;
        controls[pair] += path[1] / 2;
      }
    }
    double spread = covariance(controls, controls);
    double slope = spread > 0 ? covariance(payoffs, controls) / spread : 0;
    double price = mean(payoffs) - slope * (mean(controls) - controlMean);
    double variance = Math.max(0, covariance(payoffs, payoffs) - slope * slope * spread);
    return new Estimate(
        market.discount() * Math.max(0, price), market.discount() * Math.sqrt(variance / pairs));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double covariance(double[] one, double[] other) {
    double oneMean = mean(one);
    double otherMean = mean(other);
    return IntStream.range(0, one.length)
            .mapToDouble(i -> (one[i] - oneMean) * (other[i] - otherMean))
            .sum()
        / (one.length - 1);
  }
}
