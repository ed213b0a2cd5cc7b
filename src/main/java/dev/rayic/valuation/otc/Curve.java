package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.market.observation.CurvePoint;
import dev.rayic.pricing.Discounting;
import dev.rayic.pricing.LinearInterpolation;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A curve of annually compounded zero rates, by days from T. One that is not from a file has no
 * points.
 */
public record Curve(
    String name, String currency, DoubleUnaryOperator ratePct, List<CurvePoint> points) {

  /** For an underlying that earns nothing. It does not move in a scenario. */
  static final Curve ZERO = new Curve("", "", days -> 0, List.of());

  /** The currency is empty for a dividend or lease curve. */
  public static Optional<Curve> find(String name, String currency, Day day, Trail trail) {
    List<CurvePoint> points =
        ModelInputOfDay.find(
            text("valuation.the-curve", name),
            date -> day.market().on(CurvePoint.class, name, date),
            day,
            trail);
    if (points.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Curve(
            name,
            currency,
            LinearInterpolation.through(
                points, CurvePoint::days, point -> point.ratePct().doubleValue()),
            points));
  }

  static Curve require(String name, String currency, Day day, Trail trail) {
    return find(name, currency, day, trail)
        .orElseThrow(
            () ->
                new Refusal(
                    Code.NO_MODEL_INPUT, text("valuation.curve-missing", name, day.date())));
  }

  /** Names the rows that the rates of these terms come from. */
  void cite(IntStream terms, Trail trail) {
    terms
        .boxed()
        .flatMap(days -> LinearInterpolation.around(points, CurvePoint::days, days).stream())
        .forEach(
            point ->
                trail.input(
                    text(
                        "valuation.curve-point",
                        name,
                        point.days(),
                        point.ratePct(),
                        point.origin().describe())));
  }

  /** From its rows to the discount factor of one term. */
  void explain(int days, Trail trail) {
    if (!points.isEmpty()) {
      cite(IntStream.of(days), trail);
      trail.input(
          text(
              "valuation.curve-discount",
              name,
              days,
              ratePct.applyAsDouble(days),
              discount(days, Scenario.TODAY)));
    }
  }

  double discount(int days, Scenario scenario) {
    return days == 0
        ? 1
        : Discounting.factor(
            ratePct.applyAsDouble(days) / 100
                + (name.isEmpty() ? 0 : scenario.move(new Factor.Rate(name, currency, days))),
            days);
  }

  public double continuousRate(int days, Scenario scenario) {
    return -Math.log(discount(days, scenario)) * 365 / days;
  }
}
