package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.RiskRules;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.scenario.Revaluation;
import dev.rayic.risk.scenario.Scenarios;
import dev.rayic.valuation.Factor;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Guide 7.6: historical simulation, with expected shortfall and each line's part. */
final class ValueAtRisk {
  private final RiskPortfolio fund;
  private final Scenarios scenarios;
  private final Revaluation revalued;
  private final double[] profits;
  private final int[] tail;
  private final double scale;

  /** {@code scale} takes a scenario's length to the holding period. */
  ValueAtRisk(RiskPortfolio fund, Scenarios scenarios, double scale) {
    this.fund = fund;
    this.scenarios = scenarios;
    this.scale = scale;
    this.revalued = new Revaluation(fund, scenarios);
    this.profits = Arrays.copyOf(revalued.profits(), scenarios.required());
    this.tail =
        WorstLosses.worst(
            profits,
            0,
            profits.length,
            WorstLosses.size(profits.length, fund.setting(RiskRules.CONFIDENCE_PCT)));
  }

  Revaluation revalued() {
    return revalued;
  }

  /** None if nothing was covered. */
  double[] profits() {
    return isBlank() ? new double[0] : profits;
  }

  private boolean isBlank() {
    return !revalued.isComplete() && amount() == 0;
  }

  private int scenario() {
    return tail[tail.length - 1];
  }

  private double amount() {
    return -profits[scenario()] * scale;
  }

  /** A part's loss in the VaR's own scenario, so that the parts add up to it. */
  double contribution(int part) {
    return isBlank() ? Double.NaN : -revalued.profit(part, scenario()) * scale;
  }

  Figure absolute(List<LocalDate> dates) {
    return qualified(
        Figure.of(Measure.VAR, "", amount(), fund.totalValue())
            .within(fund.setting(RiskRules.VAR_LIMIT))
            .noting(
                text(
                    "risk.var-scenario",
                    tail.length,
                    profits.length,
                    dates.get(scenario()),
                    Math.round(scale * 1e4) / 1e4)));
  }

  /**
   * Guide 7.1.1's weekly report: the VaR of some of the fund's holdings alone, in the same
   * scenarios.
   */
  Figure ofLeveraged(RiskPortfolio transactions) {
    ValueAtRisk part = new ValueAtRisk(transactions, scenarios, scale);
    return part.qualified(Figure.of(Measure.LEVERAGED_VAR, "", part.amount(), fund.totalValue()));
  }

  Figure shortfall() {
    double sum = 0;
    for (int scenario : tail) {
      sum -= profits[scenario];
    }
    return qualified(
        Figure.of(
            Measure.EXPECTED_SHORTFALL,
            "",
            isBlank() ? 0 : sum / tail.length * scale,
            fund.totalValue()));
  }

  /** Against the VaR of the fund's total value, were it all in the benchmark. */
  Figure relative(Map<Factor.Level, Double> benchmark, Consumer<Text> noted) {
    Scenarios.Revalued mix = scenarios.ofMix(benchmark);
    mix.notes().forEach(noted);
    boolean complete = mix.missing().isEmpty();
    double theirs =
        complete
            ? WorstLosses.loss(mix.profits(), 0, profits.length, tail.length)
                * scale
                * fund.totalValue()
            : 0;
    Figure figure =
        Figure.of(Measure.RELATIVE_VAR, "", amount(), theirs)
            .within(fund.setting(RiskRules.RELATIVE_VAR_LIMIT));
    if (!complete) {
      return figure.leavingOut(100, lacking(Names.few(mix.missing())));
    }
    if (theirs <= 0) {
      return figure.leavingOut(100, text("risk.benchmark-no-loss"));
    }
    return qualified(
        figure.noting(text("risk.benchmark-var", Money.round(BigDecimal.valueOf(theirs)))));
  }

  private Figure qualified(Figure figure) {
    return revalued.qualify(figure, ValueAtRisk::lacking);
  }

  static Text lacking(String names) {
    return text("risk.too-little-history", names);
  }
}
