package dev.rayic.risk.figure;

import java.util.List;
import java.util.stream.IntStream;

/** One fund's risk on one day. */
public record RiskReport(List<Figure> figures, List<LineRisk> lines, ScenarioProfits outcomes) {
  /**
   * The parts of the VaR and the backtest's exceptions are stored for every fund, so their figures
   * carry no cause.
   */
  public Figure withCause(Figure figure) {
    return switch (figure.measure()) {
      case VAR, RELATIVE_VAR ->
          figure.madeOf(
              part -> lines.forEach(line -> part.accept(line.name(), line.contribution())));
      case BACKTEST ->
          figure.madeOf(
              part ->
                  IntStream.range(0, outcomes.dayVar().length)
                      .filter(outcomes::isException)
                      .forEach(
                          day ->
                              part.accept(
                                  outcomes.dates().get(day).toString(),
                                  -outcomes.dayProfits()[day])));
      default -> figure;
    };
  }
}
