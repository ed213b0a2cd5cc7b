package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.report.Language;
import dev.rayic.report.table.RiskTables;
import dev.rayic.risk.figure.ScenarioProfits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The geometry of the risk section's two charts. */
final class RiskCharts {
  record Column(long x, long y, long width, long height, String style, @Nullable String tip) {}

  /** {@code points} is a line over the columns. */
  record Chart(
      String title,
      List<Column> columns,
      @Nullable String points,
      String high,
      String low,
      String first,
      String last) {}

  private RiskCharts() {}

  static Optional<Chart> distribution(ScenarioProfits outcomes, Language language) {
    List<RiskTables.Band> bands = RiskTables.bands(outcomes);
    int most = bands.stream().mapToInt(RiskTables.Band::count).max().orElse(0);
    List<Column> columns = new ArrayList<>();
    for (RiskTables.Band band : bands) {
      long left = Charts.x(columns.size(), bands.size() + 1);
      long top = Charts.y(band.count(), 0, most);
      long width = Charts.x(columns.size() + 1, bands.size() + 1) - left - 1;
      long height = Charts.y(0, 0, most) - top;
      String range = language.number(band.from(), 0) + " … " + language.number(band.to(), 0);
      String style = band.to() <= 0 ? "bad" : "";
      columns.add(new Column(left, top, width, height, style, range + ": " + band.count()));
    }
    return bands.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                language.say(text("report.scenarios-chart")),
                columns,
                null,
                String.valueOf(most),
                "0",
                language.number(bands.get(0).from(), 0),
                language.number(bands.get(bands.size() - 1).to(), 0)));
  }

  static Optional<Chart> backtest(ScenarioProfits outcomes, Language language) {
    int days = outcomes.dayVar().length;
    double high = Math.max(0, Arrays.stream(outcomes.dayProfits()).max().orElse(0));
    double low =
        Math.min(
            Arrays.stream(outcomes.dayProfits()).min().orElse(0),
            -Arrays.stream(outcomes.dayVar()).max().orElse(0));
    if (high <= low) {
      return Optional.empty();
    }
    List<Column> columns = new ArrayList<>();
    List<Charts.Mark> line = new ArrayList<>();
    long zero = Charts.y(0, low, high);
    for (int day = 0; day < days; day++) {
      long x = Charts.x(days - 1 - day, days);
      long y = Charts.y(outcomes.dayProfits()[day], low, high);
      boolean exception = outcomes.isException(day);
      columns.add(
          new Column(
              x,
              Math.min(y, zero),
              exception ? 2 : 1,
              Math.abs(y - zero),
              exception ? "bad" : "",
              exception ? language.date(outcomes.dates().get(day)) : null));
      line.add(new Charts.Mark(x, Charts.y(-outcomes.dayVar()[day], low, high), "", false));
    }
    return Optional.of(
        new Chart(
            language.say(text("report.backtest-chart")),
            columns,
            Charts.points(line),
            language.number(high, 0),
            language.number(low, 0),
            language.date(outcomes.dates().get(days - 1)),
            language.date(outcomes.dates().get(0))));
  }
}
