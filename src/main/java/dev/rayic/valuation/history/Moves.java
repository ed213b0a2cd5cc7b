package dev.rayic.valuation.history;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/**
 * A factor's move into each day of a run of business days, oldest first. NaN is a day that nothing
 * on file speaks for.
 *
 * @param carried the days without a figure that were bridged by keeping the last one
 * @param neutralised the days of a corporate action, whose move was set to none
 */
@SuppressWarnings("ArrayRecordComponent") // Thousands of these are summed, and none is compared.
public record Moves(double[] values, int carried, int neutralised) {
  /** A holiday abroad or a lost file is bridged for at most this many business days. */
  private static final int LONGEST_GAP = 5;

  /**
   * From a level on each day, the first being the day before the first move; NaN where there is
   * none.
   */
  public static Moves between(double[] levels, DoubleBinaryOperator move) {
    double[] values = new double[levels.length - 1];
    Arrays.fill(values, Double.NaN);
    int last = -1;
    int carried = 0;
    for (int day = 0; day <= levels.length; day++) {
      if (day < levels.length && Double.isNaN(levels[day])) {
        continue;
      }
      if (last >= 0 && day - last - 1 <= LONGEST_GAP) {
        Arrays.fill(values, last, day - 1, 0);
        carried += day - last - 1;
        if (day < levels.length) {
          values[day - 1] = move.applyAsDouble(levels[last], levels[day]);
        }
      }
      last = day;
    }
    return new Moves(values, carried, 0);
  }

  public int gaps() {
    int gaps = 0;
    for (double value : values) {
      gaps += Double.isNaN(value) ? 1 : 0;
    }
    return gaps;
  }

  /** These moves, with their gaps taken from others. */
  public Moves orElse(Supplier<Moves> fallback) {
    if (gaps() == 0) {
      return this;
    }
    Moves other = fallback.get();
    double[] merged = values.clone();
    Arrays.setAll(merged, day -> Double.isNaN(values[day]) ? other.values[day] : values[day]);
    return new Moves(merged, carried + other.carried, neutralised + other.neutralised);
  }
}
