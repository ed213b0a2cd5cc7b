package dev.rayic.risk.scenario;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;

/** A whole fund in a set of scenarios. */
public final class Revaluation {
  private final RiskPortfolio fund;
  private final double[] profits;
  private final List<double[]> parts = new ArrayList<>();
  private final double[] weights;
  private final Set<String> missing = new TreeSet<>();
  private final Set<Text> notes = new LinkedHashSet<>();
  private int length;
  private double uncovered;

  public Revaluation(RiskPortfolio fund, Scenarios scenarios) {
    this.fund = fund;
    this.profits = new double[scenarios.count()];
    this.weights = new double[fund.all().size() + fund.money().size()];
    this.length = profits.length;
    for (RiskPosition holding : fund.all()) {
      add(scenarios.of(holding.profile()), holding.weight(), holding.size());
    }
    fund.money()
        .forEach((currency, lira) -> add(scenarios.ofMoney(currency), lira, Math.abs(lira)));
    sum();
    length = missing.isEmpty() ? length : scenarios.required();
  }

  private void add(Scenarios.Revalued unit, double weight, double size) {
    double[] each = unit.profits();
    weights[parts.size()] = weight;
    parts.add(each);
    if (weight == 0) {
      return;
    }
    length = Math.min(length, each.length);

    if (!unit.missing().isEmpty()) {
      missing.addAll(unit.missing());
      uncovered += size;
    }
    if (!unit.notes().isEmpty()) {
      notes.addAll(unit.notes());
    }
  }

  /**
   * Most of the time of risk goes here. Four parts are added in each pass, in their order, which
   * halves it.
   */
  private void sum() {
    double[] sums = profits;
    double[][] four = new double[4][];
    double[] by = new double[4];
    int held = 0;
    for (int part = 0; part < weights.length; part++) {
      if (weights[part] != 0) {
        four[held] = parts.get(part);
        by[held++] = weights[part];
      }
      if (held == 4) {
        addFour(sums, length, four, by);
        held = 0;
      }
    }
    for (int part = 0; part < held; part++) {
      for (int i = 0; i < length; i++) {
        sums[i] += by[part] * four[part][i];
      }
    }
  }

  private static void addFour(double[] sums, int length, double[][] parts, double[] weights) {
    double[] a = parts[0];
    double[] b = parts[1];
    double[] c = parts[2];
    double[] d = parts[3];
    double wa = weights[0];
    double wb = weights[1];
    double wc = weights[2];
    double wd = weights[3];
    for (int i = 0; i < length; i++) {
      sums[i] = sums[i] + wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
    }
  }

  /** In lira, for the required scenarios and for as many further ones as have no gap. */
  public double[] profits() {
    return Arrays.copyOf(profits, length);
  }

  /**
   * The profit of one part in a required scenario. The holdings come first, and then the
   * currencies.
   */
  public double profit(int part, int scenario) {
    return weights[part] * parts.get(part)[scenario];
  }

  /** Each holding's and each currency's loss in the first scenario. */
  public void losses(ObjDoubleConsumer<String> line) {
    int part = 0;
    for (RiskPosition holding : fund.all()) {
      line.accept(holding.name(), -profit(part++, 0));
    }
    for (String currency : fund.money().keySet()) {
      line.accept(currency, -profit(part++, 0));
    }
  }

  public Set<Text> notes() {
    return notes;
  }

  public boolean isComplete() {
    return missing.isEmpty();
  }

  /**
   * Marks a figure as incomplete if any line lacked a move. {@code advice} is given the names of
   * those.
   */
  public Figure qualify(Figure figure, Function<String, Text> advice) {
    return isComplete()
        ? figure
        : figure.leavingOut(fund.sharePct(uncovered), advice.apply(Names.few(missing)));
  }
}
