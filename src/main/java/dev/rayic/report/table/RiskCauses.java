package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a page shows under a breach of a risk limit. */
final class RiskCauses {
  private RiskCauses() {}

  /**
   * The parts of the VaR and the backtest's exceptions are stored for every fund, so their figures
   * carry no cause.
   */
  static Figure withCause(Figure figure, RiskReport risk) {
    ScenarioProfits days = risk.outcomes();
    return switch (figure.measure()) {
      case VAR, RELATIVE_VAR ->
          figure.madeOf(
              part -> risk.lines().forEach(line -> part.accept(line.name(), line.contribution())));
      case BACKTEST ->
          figure.madeOf(
              part ->
                  IntStream.range(0, days.dayVar().length)
                      .filter(days::isException)
                      .forEach(
                          day ->
                              part.accept(
                                  days.dates().get(day).toString(), -days.dayProfits()[day])));
      default -> figure;
    };
  }

  static ReportTable.Behind behind(Figure figure) {
    Cause cause = figure.cause();
    if (!figure.breaches()) {
      return ReportTable.Behind.NONE;
    }
    if (cause.parts().isEmpty()) {
      return new ReportTable.Behind(List.of(text("report.cause-not-stored")), List.of());
    }
    Text amounts = amounts(figure.measure());
    return new ReportTable.Behind(
        figure.measure() == Measure.STRESS
            ? List.of(text("report.cause-scenario", cause.scenario()), amounts)
            : List.of(amounts),
        cause.parts().stream()
            .sorted(Comparator.comparingDouble(part -> -Math.abs(part.amount())))
            .map(
                part ->
                    Map.<Object, Double>entry(
                        figure.measure() == Measure.BACKTEST
                            ? LocalDate.parse(part.name())
                            : part.name(),
                        part.amount()))
            .toList());
  }

  private static Text amounts(Measure measure) {
    return switch (measure) {
      case VAR, RELATIVE_VAR -> text("report.cause-var");
      case STRESS -> text("report.cause-stress");
      case REPLAY -> text("report.cause-replay");
      case BACKTEST -> text("report.cause-backtest");
      case OPEN_POSITION -> text("report.cause-open-position");
      case COUNTERPARTY -> text("report.cause-counterparty");
      case LIQUIDITY -> text("report.cause-liquidity");
      case REDEMPTION -> text("report.cause-redemption");
      case DAYS_TO_SELL -> text("report.cause-days-to-sell");
      case ISSUE_SHARE -> text("report.cause-issue-share");
      case DURATION -> text("report.cause-years");
      case AVERAGE_MATURITY -> text("report.cause-days");
      default -> text("report.cause-lira");
    };
  }
}
