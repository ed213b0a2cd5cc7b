package dev.rayic.risk;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The worst few of a run of profits. */
final class WorstLosses {
  private WorstLosses() {}

  /** How many lie in the tail: 3 of 250 at 99%. */
  static int size(int scenarios, BigDecimal confidencePct) {
    return Money.HUNDRED
        .subtract(confidencePct)
        .multiply(BigDecimal.valueOf(scenarios))
        .divide(Money.HUNDRED, 0, RoundingMode.CEILING)
        .intValue();
  }

  /** The places of the lowest profits in a range, the worst first. */
  static int[] worst(double[] profits, int from, int to, int size) {
    int[] worst = new int[size];
    int found = 0;
    for (int i = from; i < to; i++) {
      if (found < size || profits[i] < profits[worst[size - 1]]) {
        int at = found < size ? found++ : size - 1;
        for (; at > 0 && profits[i] < profits[worst[at - 1]]; at--) {
          worst[at] = worst[at - 1];
        }
        worst[at] = i;
      }
    }
    return worst;
  }

  /** The smallest loss in the tail, which is the VaR. */
  static double loss(double[] profits, int from, int to, int size) {
    return -profits[worst(profits, from, to, size)[size - 1]];
  }
}
