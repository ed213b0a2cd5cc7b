package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What a page shows under a breach of a risk limit. */
final class RiskCauses {
  private RiskCauses() {}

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
