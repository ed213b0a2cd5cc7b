package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.fund.RiskRules;
import dev.rayic.instrument.Bond;
import dev.rayic.pricing.option.Greeks;
import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.risk.holding.RiskProfile;
import dev.rayic.valuation.Exposure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Duration, weighted average maturity and the options' Greeks. */
final class Sensitivities {
  private Sensitivities() {}

  /** Over debt and deals, weighted by value. None if the fund has neither. */
  static List<Figure> terms(RiskPortfolio fund) {
    double value = 0;
    double duration = 0;
    double days = 0;
    List<String> unknown = new ArrayList<>();
    double unknownValue = 0;
    for (RiskPosition holding : fund.all()) {
      Exposure.Term term = holding.profile().exposure().term();
      if (term != null) {
        value += holding.value();
        duration += holding.value() * term.duration();
        days += holding.value() * term.maturityDays();
      } else if (holding.profile().instrument() instanceof Bond
          && holding.value() != 0
          && !holding.profile().exposure().equals(Exposure.FIXED)) {
        unknown.add(holding.name());
        unknownValue += holding.size();
      }
    }
    List<Figure> figures =
        List.of(
            Figure.plain(Measure.DURATION, value > 0 ? duration / value : 0)
                .within(fund.setting(RiskRules.DURATION_LIMIT))
                .madeOf(weighted(fund, value, Exposure.Term::duration)),
            Figure.plain(Measure.AVERAGE_MATURITY, value > 0 ? days / value : 0)
                .within(fund.setting(RiskRules.MATURITY_LIMIT))
                .madeOf(weighted(fund, value, Exposure.Term::maturityDays)));
    if (unknown.isEmpty()) {
      return value > 0 ? figures : List.of();
    }
    double share = fund.sharePct(unknownValue);
    return figures.stream()
        .map(figure -> figure.leavingOut(share, text("risk.no-yield-fits", Names.few(unknown))))
        .toList();
  }

  /**
   * In lira, for each underlying. Gamma is the change in the delta position when the underlying
   * rises by 1%.
   */
  static List<Figure> greeks(RiskPortfolio fund) {
    Map<String, Map<Measure, Double>> sums = new TreeMap<>();
    for (RiskPosition holding : fund.all()) {
      Exposure.Stake stake = holding.profile().exposure().stake();
      Greeks greeks = stake == null ? null : stake.greeks();
      if (stake != null && greeks != null) {
        double units = holding.weight() * stake.units();
        Map<Measure, Double> sum =
            sums.computeIfAbsent(
                RiskProfile.underlyingKey(stake.underlying()), any -> new EnumMap<>(Measure.class));
        sum.merge(Measure.DELTA, holding.position(), Double::sum);
        sum.merge(
            Measure.GAMMA, units * greeks.gamma() * stake.spot() * stake.spot() / 100, Double::sum);
        sum.merge(Measure.VEGA, units * greeks.vega() / 100, Double::sum);
        sum.merge(Measure.THETA, units * greeks.theta() / 365, Double::sum);
        sum.merge(Measure.RHO, units * greeks.rho() / 100, Double::sum);
      }
    }
    List<Figure> figures = new ArrayList<>();
    sums.forEach(
        (underlying, sum) ->
            sum.forEach(
                (measure, lira) ->
                    figures.add(Figure.of(measure, underlying, lira, fund.totalValue()))));
    return figures;
  }

  /** What each line adds to a mean over so much value. */
  private static Cause.Lines weighted(
      RiskPortfolio fund, double value, ToDoubleFunction<Exposure.Term> length) {
    return fund.lines(
        holding -> {
          Exposure.Term term = holding.profile().exposure().term();
          return term == null ? 0 : length.applyAsDouble(term) * holding.value() / value;
        });
  }
}
