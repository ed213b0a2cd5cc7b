package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the points of a curve, a volatility surface or a set of swap points. Only T's serve, or on
 * a half day the previous business day's.
 */
final class ModelInputOfDay {
  private ModelInputOfDay() {}

  static <T> List<T> find(Text what, Function<LocalDate, List<T>> on, Day day, Trail trail) {
    List<T> points = on.apply(day.date());
    if (points.isEmpty() && day.halfDay()) {
      points = on.apply(day.previous());
      if (!points.isEmpty()) {
        trail.warn(Code.SOURCE_FALLBACK, text("valuation.overnight-half-day", what), Origin.NONE);
      }
    }
    return points;
  }
}
