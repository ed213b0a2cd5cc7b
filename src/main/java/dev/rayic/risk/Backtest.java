package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.fund.RiskRules;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.ScenarioProfits;
import dev.rayic.risk.holding.RiskPortfolio;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Guide 7.6.4: each of the last days' change in today's positions, against the one-day VaR of the
 * days before it.
 */
final class Backtest {
  static final int DAYS = 250;

  private Backtest() {}

  /**
   * {@code daily} starts at T and goes back. It tests as many days as have a whole window behind
   * them.
   */
  static ScenarioProfits run(
      RiskPortfolio fund, List<LocalDate> dates, double[] scenarios, double[] daily) {
    int window = fund.setting(RiskRules.OBSERVATION_DAYS);
    int size = WorstLosses.size(window, fund.setting(RiskRules.CONFIDENCE_PCT));
    double[] dayVar = new double[daily.length - window];
    Arrays.setAll(dayVar, day -> WorstLosses.loss(daily, day + 1, day + 1 + window, size));
    return new ScenarioProfits(
        dates.subList(0, Math.max(scenarios.length, dayVar.length)),
        scenarios,
        Arrays.copyOf(daily, dayVar.length),
        dayVar);
  }

  static Figure figure(RiskPortfolio fund, ScenarioProfits outcomes) {
    int tested = outcomes.dayVar().length;
    Figure figure =
        Figure.plain(Measure.BACKTEST, outcomes.exceptions())
            .within(Optional.of(BigDecimal.valueOf(fund.setting(RiskRules.BACKTEST_REPORT))));
    return tested == DAYS
        ? figure
        : figure.leavingOut(
            100.0 * (DAYS - tested) / DAYS,
            text(
                "risk.backtest-too-few-days",
                tested,
                DAYS,
                DAYS + fund.setting(RiskRules.OBSERVATION_DAYS)));
  }

  static Optional<Finding> finding(RiskPortfolio fund, Figure figure) {
    if (figure.breaches()) {
      return Optional.of(
          Finding.warning(
              Code.BACKTEST,
              text("risk.backtest-report-exceptions", figure.amount(), figure.limit())));
    }
    int review = fund.setting(RiskRules.BACKTEST_REVIEW);
    return figure.amount() > review
        ? Optional.of(
            Finding.warning(
                Code.BACKTEST, text("risk.backtest-review-model", figure.amount(), review)))
        : Optional.empty();
  }
}
