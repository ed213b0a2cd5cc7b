package dev.rayic.valuation.history;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.ViopSettlement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Daily moves from bulletins, whose rows each give the previous day's price too. */
final class BulletinMoves {
  /** A larger change across a missing bulletin may hide a bonus issue. */
  private static final double LARGEST_BRIDGED = 0.15;

  private BulletinMoves() {}

  /**
   * The previous close is not adjusted for a bonus issue, so the day of any corporate action shows
   * no move.
   */
  static FactorMoves ofShare(
      List<@Nullable EquityRow> rows, IntPredicate marketClosed, Edition edition) {
    boolean awaitsTrade = false;
    double[] values = new double[rows.size() - 1];
    Arrays.fill(values, Double.NaN);
    int neutralised = 0;
    int carried = 0;
    int last = -1;
    double lastClose = Double.NaN;
    for (int day = 0; day < rows.size(); day++) {
      EquityRow row = rows.get(day);
      if (row == null || row.previousClose() == null) {
        if (day > 0 && marketClosed.test(day)) {
          values[day - 1] = 0;
        }
        continue;
      }
      double before = row.previousClose().doubleValue();
      int missing = day - last - 1;
      if (missing > 0
          && missing <= FactorMoves.LONGEST_GAP
          && Math.abs(before / lastClose - 1) <= LARGEST_BRIDGED) {
        Arrays.fill(values, last, day - 2, 0);
        values[day - 2] = before / lastClose - 1;
        carried += missing - 1;
      }
      last = day;
      lastClose =
          Optional.ofNullable(row.close()).or(row::price).orElse(row.previousClose()).doubleValue();
      // A share that does not trade on that day shows the fall on the first day that it does.
      boolean action = !row.corporateAction().isEmpty() || (awaitsTrade && row.price().isPresent());
      awaitsTrade =
          row.price().isEmpty()
              && (awaitsTrade || row.changesQuantity())
              && edition.has(Correction.PRICES_BEFORE_AN_ISSUE);
      if (day > 0) {
        neutralised += action ? 1 : 0;
        values[day - 1] = action ? 0 : lastClose / before - 1;
      }
    }
    if (last >= 0 && values.length - last <= FactorMoves.LONGEST_GAP) {
      Arrays.fill(values, last, values.length, 0);
      carried += values.length - last;
    }
    return new FactorMoves(values, carried, neutralised);
  }

  /**
   * A day without a row, or with a corporate action in the underlying share, is left for the
   * underlying to fill.
   */
  static FactorMoves ofFuture(
      List<@Nullable ViopSettlement> rows, List<@Nullable EquityRow> underlying) {
    double[] values = new double[rows.size() - 1];
    for (int day = 1; day < rows.size(); day++) {
      ViopSettlement row = rows.get(day);
      EquityRow share = underlying.get(day);
      values[day - 1] =
          row == null
                  || row.previous() == null
                  || (share != null && !share.corporateAction().isEmpty())
              ? Double.NaN
              : row.price().doubleValue() / row.previous().doubleValue() - 1;
    }
    return new FactorMoves(values, 0, 0);
  }
}
