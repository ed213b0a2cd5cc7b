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

/** A curve of annually compounded zero rates, by days from T. */
public record Curve(String name, String currency, DoubleUnaryOperator ratePct) {

  /** For an underlying that earns nothing. It does not move in a scenario. */
  static final Curve ZERO = new Curve("", "", days -> 0);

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
    trail.step(
        text("valuation.curve-points", name, points.size(), points.get(0).origin().describe()));
    return Optional.of(
        new Curve(
            name,
            currency,
            LinearInterpolation.through(
                points, CurvePoint::days, point -> point.ratePct().doubleValue())));
  }

  static Curve require(String name, String currency, Day day, Trail trail) {
    return find(name, currency, day, trail)
        .orElseThrow(
            () ->
                new Refusal(
                    Code.NO_MODEL_INPUT, text("valuation.curve-missing", name, day.date())));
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
