package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.RiskPortfolio;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the accountant is told about a fund's risk. None of it blocks a price. */
final class RiskFindings {
  private static final int MOST_NOTES = 20;

  /** A gap in any other shows in the report, and is a finding only where it has a limit. */
  private static final Set<Measure> ALWAYS_TOLD = EnumSet.of(Measure.VAR, Measure.LEVERAGE);

  private RiskFindings() {}

  static List<Finding> of(RiskPortfolio fund, List<Figure> figures, Collection<Text> notes) {
    List<Finding> findings = new ArrayList<>();
    Set<Text> advised = new HashSet<>();
    for (Figure figure : figures) {
      if (figure.measure() == Measure.BACKTEST) {
        Backtest.finding(fund, figure).ifPresent(findings::add);
        continue;
      }
      if (figure.breaches()) {
        findings.add(
            Finding.warning(
                Code.RISK_LIMIT,
                text(
                    "risk.limit-exceeded",
                    figure.name(),
                    shown(figure, figure.limited()),
                    shown(figure, figure.limit()))));
      }
      if (!Double.isNaN(figure.uncoveredPct())
          && (ALWAYS_TOLD.contains(figure.measure()) || figure.hasLimit())
          && advised.add(figure.note())) {
        findings.add(
            Finding.warning(
                Code.RISK_INCOMPLETE,
                text(
                    "risk.not-fully-covered",
                    figure.name(),
                    rounded(figure.uncoveredPct()),
                    figure.note())));
      }
    }
    notes.stream()
        .limit(MOST_NOTES)
        .forEach(note -> findings.add(Finding.info(Code.RISK_PROXY, note)));
    if (notes.size() > MOST_NOTES) {
      findings.add(
          Finding.info(Code.RISK_PROXY, text("risk.more-notes", notes.size() - MOST_NOTES)));
    }
    return findings;
  }

  private static Object shown(Figure figure, double number) {
    return figure.measure().inPercent() ? text("common.percent", rounded(number)) : rounded(number);
  }

  private static double rounded(double number) {
    return Math.round(number * 100) / 100.0;
  }
}
