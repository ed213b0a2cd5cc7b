package dev.rayic.risk.scenario;

import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.risk.holding.RiskProfile;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The shocks of stress.csv. Each is one scenario, so an instrument's profits under all of them are
 * kept side by side, and a fund is gone through once. It may be called from several threads.
 */
public final class StressTests {
  private final List<Scenarios> shocks;
  private final Map<RiskProfile, double[]> unitProfits = new ConcurrentHashMap<>();

  public StressTests(List<StressShock> shocks) {
    this.shocks = shocks.stream().map(shock -> new Scenarios(shock, 1, 1)).toList();
  }

  /** The fund's profit under each shock, or NaN if that shock does not move one of its lines. */
  public double[] profits(RiskPortfolio fund) {
    double[] sums = new double[shocks.size()];
    for (RiskPosition holding : fund.all()) {
      double[] unit = unitProfits.get(holding.profile());
      add(
          sums,
          holding.weight(),
          unit != null
              ? unit
              : unitProfits.computeIfAbsent(
                  holding.profile(), profile -> each(shock -> shock.of(profile))));
    }
    fund.money()
        .forEach((currency, lira) -> add(sums, lira, each(shock -> shock.ofMoney(currency))));
    return sums;
  }

  /** The slower way, which also says what a shock leaves out. */
  public Revaluation revalue(RiskPortfolio fund, int shock) {
    return new Revaluation(fund, shocks.get(shock));
  }

  private double[] each(Function<Scenarios, Scenarios.Revalued> revalue) {
    return shocks.stream()
        .map(revalue)
        .mapToDouble(unit -> unit.missing().isEmpty() ? unit.profits()[0] : Double.NaN)
        .toArray();
  }

  private static void add(double[] sums, double weight, double[] unit) {
    for (int shock = 0; shock < sums.length && weight != 0; shock++) {
      sums[shock] += weight * unit[shock];
    }
  }
}
