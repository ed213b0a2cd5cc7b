package dev.rayic.risk.holding;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.risk.figure.Cause;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/**
 * A priced fund, as the measures see it.
 *
 * @param money the balances in lira by their currency, with payables negative
 * @param limits the fund's risk settings, over the defaults
 */
public record RiskPortfolio(
    List<RiskPosition> all, SortedMap<String, Double> money, double totalValue, Settings limits) {

  public <T> T setting(Setting<T> setting) {
    return limits.get(setting);
  }

  /** An amount as a percentage of the total value, and at most all of it. */
  public double sharePct(double amount) {
    return totalValue > 0 ? Math.min(100, amount / totalValue * 100) : 100;
  }

  /** Each holding's amount towards a measure. */
  public Cause.Lines lines(ToDoubleFunction<RiskPosition> amount) {
    return part ->
        all.forEach(holding -> part.accept(holding.name(), amount.applyAsDouble(holding)));
  }
}
