package dev.rayic.valuation.history;

import dev.rayic.core.Text;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A factor's move into each day of a run of business days, oldest first. NaN is a day that nothing
 * on file speaks for.
 *
 * @param carried the days without a figure that were bridged by keeping the last one
 * @param neutralised the days of a corporate action, whose move was set to none
 * @param fault why the files could not be used, if they could not
 */
@SuppressWarnings("ArrayRecordComponent") // Thousands of these are summed, and none is compared.
public record FactorMoves(double[] values, int carried, int neutralised, @Nullable Text fault) {
  /** A holiday abroad or a lost file is bridged for at most this many business days. */
  static final int LONGEST_GAP = 5;

  public FactorMoves(double[] values, int carried, int neutralised) {
    this(values, carried, neutralised, null);
  }

  public FactorMoves blank() {
    return new FactorMoves(
        DoubleStream.generate(() -> Double.NaN).limit(values.length).toArray(), 0, 0);
  }

  public FactorMoves because(Text reason) {
    return new FactorMoves(values, carried, neutralised, reason);
  }

  /**
   * From a level on each day, the first being the day before the first move; NaN where there is
   * none.
   */
  public static FactorMoves between(double[] levels, DoubleBinaryOperator move) {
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
    return new FactorMoves(values, carried, 0);
  }

  public int gaps() {
    int gaps = 0;
    for (double value : values) {
      gaps += Double.isNaN(value) ? 1 : 0;
    }
    return gaps;
  }

  /** The place of the latest gap, or −1. */
  public int lastGap() {
    int day = values.length - 1;
    while (day >= 0 && !Double.isNaN(values[day])) {
      day--;
    }
    return day;
  }

  /** These moves, with their gaps taken from others. */
  public FactorMoves orElse(Supplier<FactorMoves> fallback) {
    if (gaps() == 0) {
      return this;
    }
    FactorMoves other = fallback.get();
    double[] merged = values.clone();
    for (int day = 0; day < merged.length; day++) {
      merged[day] = Double.isNaN(values[day]) ? other.values[day] : values[day];
    }
    return new FactorMoves(
        merged,
        carried + Math.min(gaps(), other.carried),
        neutralised + other.neutralised,
        fault != null ? fault : other.fault);
  }
}
