package dev.rayic.period;

import java.util.Arrays;

/** The two statistics of a sample of returns. */
final class Sample {

  private Sample() {}

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** Over n − 1. NaN for fewer than two values. */
  static double deviation(double[] values) {
    double mean = mean(values);
    return values.length < 2
        ? Double.NaN
        : Math.sqrt(
            Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                / (values.length - 1));
  }
}
