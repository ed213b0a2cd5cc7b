package dev.rayic.period;

import dev.rayic.core.Text;
import dev.rayic.limits.LimitReport;
import dev.rayic.limits.LimitRule;
import dev.rayic.nav.Priced;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Made-up days of risk and limits, for a fund of 1,000 lira whose every limit is 10%. */
final class RiskDays {
  static final Priced PRICED = PeriodFund.priced(1000, 1000, "0");

  private RiskDays() {}

  static Figure figure(Measure measure, String subject, double pct) {
    return Figure.of(measure, subject, 10 * pct, 1000).within(Optional.of(BigDecimal.TEN));
  }

  static RiskDay measured(LocalDate date, Figure... figures) {
    return new RiskDay(
        date, new RiskReport(List.of(figures), List.of(), ScenarioProfits.NONE), null);
  }

  /**
   * The level of VaR. With "?" it leaves something out, with "!" the step failed, and with "-" it
   * was not run.
   */
  static RiskDay ofVar(LocalDate date, String level) {
    return switch (level) {
      case "-" -> new RiskDay(date, null, null);
      case "!" -> measured(date, Figure.plain(Measure.LEVERAGE, Double.NaN));
      case "?" ->
          measured(
              date, figure(Measure.VAR, "", 1).leavingOut(40, Text.verbatim("Give the history.")));
      default ->
          measured(
              date,
              figure(Measure.VAR, "", Double.parseDouble(level)),
              figure(Measure.LEVERAGE, "", 1));
    };
  }

  /**
   * The level of one issuer. With "?" something is lacking, and with "-" the limits were not
   * checked.
   */
  static RiskDay ofIssuer(LocalDate date, String level) {
    if (level.equals("-")) {
      return new RiskDay(date, null, null);
    }
    double pct = level.equals("?") ? 1 : Double.parseDouble(level);
    return new RiskDay(
        date,
        null,
        new LimitReport(
            List.of(
                new LimitReport.Row(
                    LimitRule.ISSUER,
                    "Bank",
                    10 * pct,
                    pct,
                    10,
                    100 - 10 * pct,
                    "",
                    List.of(),
                    level.equals("?") ? Text.verbatim("Name the issuer.") : null,
                    pct > 10 ? new LimitReport.Breach(date, true, date) : null))));
  }

  /** Adds a day for each level, from Monday 8 June on. */
  static RiskTally tally(Period period, BiFunction<LocalDate, String, RiskDay> day, String levels) {
    RiskTally tally = new RiskTally(period);
    LocalDate date = PeriodFund.june(8);
    for (String level : levels.split(" ", -1)) {
      tally.add(day.apply(date, level), PRICED);
      date = date.plusDays(1);
    }
    return tally;
  }
}
