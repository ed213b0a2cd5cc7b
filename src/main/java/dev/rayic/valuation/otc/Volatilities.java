package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.OtcOption;
import dev.rayic.market.observation.VolatilityPoint;
import dev.rayic.pricing.LinearInterpolation;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.history.History;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Implied volatility by term and strike if it is on file; else historical. */
public final class Volatilities {
  private static final int RETURNS = 250;
  private static final int DAYS_IN_YEAR = 252;

  /** A volatility as a fraction, and the factor that moves it. */
  public record Found(double value, Factor.Volatility factor) {
    public double in(Scenario scenario) {
      return Math.max(value + scenario.move(factor), value / 100);
    }
  }

  private Volatilities() {}

  static Found of(OtcOption option, Spot spot, int days, Day day, Trail trail) {
    // EUR's own volatility is against the lira, and says nothing of EURUSD.
    boolean cross =
        !option.currency().equals(Currencies.LIRA)
            && (spot.isCurrency() || Names.constant(Metal.Symbol.class, spot.key()).isPresent());
    for (String name :
        cross
            ? List.of(spot.key() + option.currency())
            : List.of(spot.key(), spot.key() + option.currency())) {
      List<VolatilityPoint> points =
          ModelInputOfDay.find(
              text("valuation.the-volatility", name),
              date -> day.market().on(VolatilityPoint.class, name, date),
              day,
              trail);
      if (!points.isEmpty()) {
        double implied = implied(points, days, option.payoff().strike());
        cite(points, days, option.payoff().strike(), trail);
        trail.step(
            text(
                "valuation.implied-volatility-for-term",
                days,
                option.payoff().strike(),
                implied * 100));
        return new Found(implied, new Factor.Volatility(name, days, option.payoff().strike()));
      }
    }
    String name = cross ? spot.key() + option.currency() : spot.key();
    return new Found(
        historical(spot, name, day, trail),
        new Factor.Volatility(name, days, option.payoff().strike()));
  }

  /**
   * Along the strikes of each term, then along the terms. A row with no strike serves a term that
   * has no others.
   */
  public static double implied(List<VolatilityPoint> points, int days, double strike) {
    return LinearInterpolation.through(
                byTerm(points).entrySet(),
                Map.Entry::getKey,
                term ->
                    LinearInterpolation.through(
                            smile(term.getValue()),
                            Volatilities::strike,
                            point -> point.pct().doubleValue())
                        .applyAsDouble(strike))
            .applyAsDouble(days)
        / 100;
  }

  private static void cite(List<VolatilityPoint> points, int days, double strike, Trail trail) {
    for (var term :
        LinearInterpolation.around(byTerm(points).entrySet(), Map.Entry::getKey, days)) {
      for (VolatilityPoint point :
          LinearInterpolation.around(smile(term.getValue()), Volatilities::strike, strike)) {
        trail.step(
            text(
                "valuation.volatility-point",
                point.strike() == null
                    ? point.key()
                    : text("{0} @ {1}", point.key(), point.strike()),
                point.days(),
                point.pct(),
                point.origin().describe()));
      }
    }
  }

  private static Map<Integer, List<VolatilityPoint>> byTerm(List<VolatilityPoint> points) {
    return points.stream().collect(Collectors.groupingBy(VolatilityPoint::days));
  }

  private static List<VolatilityPoint> smile(List<VolatilityPoint> term) {
    List<VolatilityPoint> struck = term.stream().filter(point -> point.strike() != null).toList();
    return struck.isEmpty() ? term.subList(0, 1) : struck;
  }

  private static double strike(VolatilityPoint point) {
    return point.strike() == null ? 0 : point.strike().doubleValue();
  }

  private static double historical(Spot spot, String name, Day day, Trail trail) {
    History history = new History(day, day.date(), RETURNS);
    double[] returns = new double[RETURNS];
    spot.factors()
        .forEach(
            (factor, power) -> {
              double[] moves = history.of(factor).values();
              Arrays.setAll(returns, i -> returns[i] + power * Math.log1p(moves[i]));
            });
    double mean = Arrays.stream(returns).sum() / RETURNS;
    double volatility =
        Math.sqrt(
            Arrays.stream(returns).map(each -> (each - mean) * (each - mean)).sum()
                / (RETURNS - 1)
                * DAYS_IN_YEAR);
    if (!(volatility > 0)) {
      throw new Refusal(
          Code.NO_MODEL_INPUT,
          text(
              "valuation.volatility-missing",
              name,
              day.date(),
              Arrays.stream(returns).filter(Double::isFinite).count()));
    }
    trail.inform(
        Code.FALLBACK_PRICE,
        text("valuation.historical-volatility-used", name, volatility * 100),
        Origin.NONE);
    return volatility;
  }
}
