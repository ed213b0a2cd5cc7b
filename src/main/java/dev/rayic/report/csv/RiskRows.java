package dev.rayic.report.csv;

import dev.rayic.core.Names;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.LineRisk;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** risk.csv, and the two files of its detail. */
final class RiskRows {
  static final String FIGURES =
      "date,fund,measure,subject,amount,pct,limit_pct,status,limit_amount,uncovered_pct,note";
  static final String LINES =
      "date,fund,instrument,kind,value,var_contribution,position,days_to_sell,issue_pct";
  static final String SCENARIOS = "date,fund,scenario,profit,day_profit,day_var,exception";

  private final CsvBuffer figures;
  private final CsvBuffer lines;
  private final CsvBuffer scenarios;
  private final Map<Object, byte[]> cells = new HashMap<>();

  private List<LocalDate> lastDates = List.of();
  private List<byte[]> dateCells = List.of();

  RiskRows(CsvBuffer figures, CsvBuffer lines, CsvBuffer scenarios) {
    this.figures = figures;
    this.lines = lines;
    this.scenarios = scenarios;
  }

  void write(byte[] start, RiskReport report) {
    for (Figure figure : report.figures()) {
      boolean inPercent = figure.measure().inPercent();
      BigDecimal limit = PortfolioRows.atMost(4, figure.limit());
      figures
          .cell(start)
          .cell(cell(figure.measure()))
          .cell(cell(figure.subject()))
          .cell(figure.amount(), 2)
          .cell(figure.pct(), 6)
          .cell(inPercent ? limit : null)
          .cell(figure.status().name())
          .cell(inPercent ? null : limit)
          .cell(figure.uncoveredPct(), 2)
          .row(figure.note());
    }
    for (LineRisk line : report.lines()) {
      lines
          .cell(start)
          .cell(line.name())
          .cell(line.kind())
          .cell(line.value(), 2)
          .cell(line.contribution(), 2)
          .cell(line.position(), 2)
          .cell(line.daysToSell(), 2)
          .cell(line.issuePct(), 2)
          .end();
    }
    ScenarioProfits outcomes = report.outcomes();
    if (!outcomes.dates().equals(lastDates)) {
      lastDates = outcomes.dates();
      dateCells = lastDates.stream().map(this::cell).toList();
    }
    byte[] yes = cell(true);
    byte[] no = cell(false);
    byte[] none = cell("");
    for (int i = 0; i < outcomes.dates().size(); i++) {
      scenarios
          .cell(start)
          .cell(dateCells.get(i))
          .cell(at(outcomes.scenarios(), i), 2)
          .cell(at(outcomes.dayProfits(), i), 2)
          .cell(at(outcomes.dayVar(), i), 2)
          .cell(i >= outcomes.dayVar().length ? none : outcomes.isException(i) ? yes : no)
          .end();
    }
  }

  /** Names and dates recur in every fund, so each is encoded once. */
  private byte[] cell(Object value) {
    return cells.computeIfAbsent(
        value,
        any -> CsvBuffer.encode(any instanceof Measure measure ? Names.label(measure) : any));
  }

  private static double at(double[] amounts, int index) {
    return index < amounts.length ? amounts[index] : Double.NaN;
  }
}
