package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Kind;
import dev.rayic.risk.RiskTables;
import dev.rayic.risk.scenario.StressShock;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** stress.csv and liquidity.csv. A user's row replaces a shipped one of the same name. */
public final class RiskTablesReader {
  private static final Column SCENARIO = Column.words("scenario", "senaryo");
  private static final Column CURRENCIES = Column.number("fx_pct");
  private static final Column LIRA_RATES = Column.number("lira_rate_points");
  private static final Column FOREIGN_RATES = Column.number("foreign_rate_points");
  private static final Column EQUITIES = Column.number("equity_pct");
  private static final Column METALS = Column.number("metal_pct");
  private static final Column VOLATILITIES = Column.number("volatility_points");
  private static final Column OTHERS = Column.number("other_pct");
  private static final Column LIQUID = Column.number("liquid_pct");
  static final Layout STRESS_LAYOUT =
      Layout.of(SCENARIO)
          .and(CURRENCIES, LIRA_RATES, FOREIGN_RATES, EQUITIES, METALS, VOLATILITIES, OTHERS);
  static final Layout LIQUIDITY_LAYOUT = Layout.of(InstrumentColumns.KIND, LIQUID);

  private RiskTablesReader() {}

  public static RiskTables read(Inputs inputs, Settings input) {
    Map<String, StressShock> shocks = new LinkedHashMap<>();
    ConfigTables.read(
        inputs,
        "stress",
        input,
        STRESS_LAYOUT,
        row -> {
          if (!row.whole().isTotal()) {
            shocks.put(row.key(SCENARIO), shock(row));
          }
        });
    Map<Kind, Double> liquidity = new EnumMap<>(Kind.class);
    ConfigTables.read(
        inputs,
        "liquidity",
        input,
        LIQUIDITY_LAYOUT,
        row ->
            liquidity.put(
                row.constant(InstrumentColumns.KIND, Kind.class),
                row.whole(LIQUID, 0, 100) / 100.0));
    return new RiskTables(List.copyOf(shocks.values()), liquidity);
  }

  private static StressShock shock(Row row) {
    if (Stream.of(CURRENCIES, LIRA_RATES, FOREIGN_RATES, EQUITIES, METALS, VOLATILITIES, OTHERS)
        .noneMatch(row::has)) {
      throw row.fault(SCENARIO, text("setup.scenario-moves-nothing"));
    }
    return new StressShock(
        row.code(SCENARIO),
        move(row, CURRENCIES),
        move(row, LIRA_RATES),
        move(row, FOREIGN_RATES),
        move(row, EQUITIES),
        move(row, METALS),
        move(row, VOLATILITIES),
        row.has(OTHERS) ? move(row, OTHERS) : Double.NaN);
  }

  private static double move(Row row, Column column) {
    double pct = Objects.requireNonNullElse(row.optionalDouble(column), 0.0);
    if (pct <= -100) {
      throw row.fault(column, text("common.not-above-minus-100", pct));
    }
    return pct / 100;
  }
}
