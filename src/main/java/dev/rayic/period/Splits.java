package dev.rayic.period;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Tells a split of the units (pay bölünmesi) from a return. */
final class Splits {

  /** The factors that managers choose, within each power of ten. */
  private static final double[] ROUND = {1, 2, 2.5, 3, 4, 5, 8, 10};

  /** How far the price may move beside the split, and the units by the day's orders. */
  private static final double MOST_MOVE = 0.12;

  private static final double MOST_FLOW = 0.35;

  /** With no units to show it, a smaller jump may be real. */
  private static final double LEAST_UNSEEN = 3.9;

  private Splits() {}

  /** The new units for one old between two prices. The units' ratio is NaN if it is not known. */
  static Optional<BigDecimal> between(BigDecimal before, BigDecimal after, double unitsRatio) {
    double fall = before.doubleValue() / after.doubleValue();
    if (fall < 1.7 && fall > 1 / 1.7) {
      return Optional.empty();
    }
    boolean reverse = fall < 1;
    double size = reverse ? 1 / fall : fall;
    double units = reverse ? 1 / unitsRatio : unitsRatio;
    double factor =
        Math.abs(units - Math.rint(units)) < 1e-9 ? Math.rint(units) : nearestRound(size);
    boolean shown =
        Double.isNaN(units) ? factor >= LEAST_UNSEEN : Math.abs(units / factor - 1) <= MOST_FLOW;
    BigDecimal whole = Money.trimmed(BigDecimal.valueOf(factor));
    return shown && factor > 1 && Math.abs(size / factor - 1) <= MOST_MOVE
        ? Optional.of(reverse ? BigDecimal.ONE.divide(whole, Money.EXACT) : whole)
        : Optional.empty();
  }

  private static double nearestRound(double size) {
    double power = Math.pow(10, Math.floor(Math.log10(size)));
    return Arrays.stream(ROUND)
        .map(round -> round * power)
        .boxed()
        .min(Comparator.comparingDouble(round -> Math.abs(Math.log(size / round))))
        .orElseThrow();
  }
}
