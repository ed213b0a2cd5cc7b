package dev.rayic.pricing;

import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.market.curve.interpolator.CurveExtrapolators;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Rates, swap points and volatilities are linear between their points and flat outside them. */
public final class LinearInterpolation {
  private LinearInterpolation() {}

  /** There must be at least one point, and no two with the same x. */
  public static <T> DoubleUnaryOperator through(
      Collection<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    List<T> sorted = points.stream().sorted(Comparator.comparingDouble(x)).toList();
    if (sorted.size() == 1) {
      double only = y.applyAsDouble(sorted.get(0));
      return any -> only;
    }
    return CurveInterpolators.LINEAR.bind(
            DoubleArray.of(sorted.stream().mapToDouble(x)),
            DoubleArray.of(sorted.stream().mapToDouble(y)),
            CurveExtrapolators.FLAT,
            CurveExtrapolators.FLAT)
        ::interpolate;
  }

  /**
   * The points that the value at a place is taken from: the two on either side of it, or the one
   * that is at it or nearest.
   */
  public static <T> List<T> around(Collection<T> points, ToDoubleFunction<T> x, double place) {
    Comparator<T> order = Comparator.comparingDouble(x);
    return Stream.concat(
            points.stream().filter(point -> x.applyAsDouble(point) <= place).max(order).stream(),
            points.stream().filter(point -> x.applyAsDouble(point) >= place).min(order).stream())
        .distinct()
        .toList();
  }
}
