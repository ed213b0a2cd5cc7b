package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ranges in which rates are believable, from plausibility.csv. All are in percent a year. */
public record PlausibleBands(Map<Key, Band> bands) {
  /** The measure column. */
  public enum Measure {
    YIELD,
    REAL_YIELD,
    GOLD_YIELD,
    COUPON,
    DEAL_RATE,
    CURVE_RATE,
    VOLATILITY,
    FEE_RATE
  }

  /** An empty currency stands for any that has no row of its own. */
  public record Key(Measure measure, String currency) {}

  /** The multiples narrow the range where the currency's reference rate is known. */
  public record Band(
      double low, double high, @Nullable Double lowTimes, @Nullable Double highTimes) {}

  /** A multiple of a rate near zero says nothing. */
  private static final double LEAST_REFERENCE = 1;

  /**
   * Says which range a rate is outside of, if it is. The reference is NaN where none is on file.
   */
  Optional<Text> outside(Measure measure, String currency, double rate, double reference) {
    Band band = bands.getOrDefault(new Key(measure, currency), bands.get(new Key(measure, "")));
    if (band == null) {
      return Optional.empty();
    }
    boolean relative = reference >= LEAST_REFERENCE;
    double low =
        relative && band.lowTimes() != null
            ? Math.max(band.low(), band.lowTimes() * reference)
            : band.low();
    double high =
        relative && band.highTimes() != null
            ? Math.min(band.high(), band.highTimes() * reference)
            : band.high();
    return rate < low || rate > high
        ? Optional.of(
            text(
                "check.usual-band",
                Figures.rounded(rate),
                Figures.rounded(low),
                Figures.rounded(high)))
        : Optional.empty();
  }
}
