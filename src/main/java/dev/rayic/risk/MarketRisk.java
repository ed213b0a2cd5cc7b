package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.fund.RiskRules;
import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.ScenarioProfits;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.scenario.PastScenarios;
import dev.rayic.risk.scenario.Revaluation;
import dev.rayic.risk.scenario.Scenarios;
import dev.rayic.risk.scenario.StressShock;
import dev.rayic.risk.scenario.StressTests;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Factor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The measures that revalue a fund. Funds with the same settings share their scenarios. It may be
 * called from several threads.
 */
final class MarketRisk {
  /** The figures, and what the lines and the reports take from them. */
  record Result(
      List<Figure> figures, ValueAtRisk valueAtRisk, ScenarioProfits outcomes, Set<Text> notes) {}

  private final Day day;
  private final List<StressShock> shocks;
  private final StressTests stress;
  private final Map<PastScenarios.Plan, Scenarios> past = new ConcurrentHashMap<>();
  private final Map<Integer, List<LocalDate>> dates = new ConcurrentHashMap<>();

  MarketRisk(Day day, List<StressShock> shocks) {
    this.day = day;
    this.shocks = shocks;
    this.stress = new StressTests(shocks);
  }

  Result measure(RiskPortfolio fund, RiskPortfolio leveraged, RiskRules rules) {
    int window = fund.setting(RiskRules.OBSERVATION_DAYS);
    int holding = fund.setting(RiskRules.HOLDING_DAYS);
    boolean overlapping = fund.setting(RiskRules.HORIZON) == RiskRules.Horizon.OVERLAPPING;
    Scenarios daily = past(day.date(), 1, window, window + Backtest.DAYS, rules);
    ValueAtRisk risk =
        overlapping
            ? new ValueAtRisk(fund, past(day.date(), holding, window, window, rules), 1)
            : new ValueAtRisk(fund, daily, Math.sqrt(holding));
    List<LocalDate> back =
        dates.computeIfAbsent(
            Math.max(window, Backtest.DAYS),
            count -> Stream.iterate(day.date(), day.calendar()::previous).limit(count).toList());
    ScenarioProfits outcomes =
        Backtest.run(
            fund,
            back,
            risk.profits(),
            (overlapping ? new Revaluation(fund, daily) : risk.revalued()).profits());

    Set<Text> notes = new LinkedHashSet<>(risk.revalued().notes());
    List<Figure> figures = new ArrayList<>(List.of(risk.absolute(back)));
    if (!rules.benchmark().isEmpty()) {
      Map<Factor.Level, Double> mix = new LinkedHashMap<>();
      rules
          .benchmark()
          .forEach((name, pct) -> mix.put(PastScenarios.named(name, day), pct.doubleValue() / 100));
      figures.add(risk.relative(mix, notes::add));
    }
    if (!leveraged.all().isEmpty()) {
      figures.add(risk.ofLeveraged(leveraged));
    }
    figures.add(risk.shortfall());
    figures.add(Backtest.figure(fund, outcomes));
    figures.addAll(stress(fund));
    for (RiskRules.Replay replay : fund.setting(RiskRules.REPLAYS)) {
      // A rerun of an earlier day knows nothing of what came after it.
      if (!replay.to().isAfter(day.date())) {
        figures.add(replay(fund, replay, rules, notes));
      }
    }
    return new Result(figures, risk, outcomes, notes);
  }

  private List<Figure> stress(RiskPortfolio fund) {
    double[] profits = stress.profits(fund);
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < profits.length; i++) {
      StressShock shock = shocks.get(i);
      Figure figure = loss(fund, Measure.STRESS, shock.name(), profits[i]);
      if (Double.isNaN(profits[i]) || figure.breaches()) {
        Revaluation byLine = stress.revalue(fund, i);
        figure =
            byLine.qualify(
                loss(
                    fund,
                    Measure.STRESS,
                    shock.name(),
                    Double.isNaN(profits[i]) ? byLine.profits()[0] : profits[i]),
                MarketRisk::unmoved);
        figure =
            figure.breaches()
                ? figure.causedBy(Cause.of(byLine::losses).in(shock.sizes()))
                : figure;
      }
      figures.add(figure);
    }
    return figures;
  }

  private static Text unmoved(String names) {
    return text("risk.scenario-move-unknown", names);
  }

  private Figure replay(
      RiskPortfolio fund, RiskRules.Replay replay, RiskRules rules, Set<Text> notes) {
    String name = replay.toString();
    List<LocalDate> days = day.calendar().businessDays(replay.from(), replay.to());
    if (days.isEmpty()) {
      return Figure.of(Measure.REPLAY, name, 0, 0)
          .leavingOut(100, text("risk.replay-not-business-day"));
    }
    Revaluation revalued =
        new Revaluation(fund, past(days.get(days.size() - 1), days.size(), 1, 1, rules));
    revalued.notes().forEach(note -> notes.add(text("{0}: {1}", name, note)));
    return revalued
        .qualify(loss(fund, Measure.REPLAY, name, revalued.profits()[0]), ValueAtRisk::lacking)
        .madeOf(revalued::losses);
  }

  private static Figure loss(RiskPortfolio fund, Measure measure, String name, double profit) {
    return Figure.of(measure, name, -profit, fund.totalValue())
        .within(fund.setting(RiskRules.STRESS_LIMIT));
  }

  private Scenarios past(LocalDate last, int span, int required, int count, RiskRules rules) {
    return past.computeIfAbsent(
        new PastScenarios.Plan(last, span, required, count, rules.proxies()),
        plan -> new Scenarios(new PastScenarios(plan, day), required, count));
  }
}
