package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.check.PlausibleBands;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import java.util.HashMap;
import java.util.Map;

/** plausibility.csv. A user's row replaces the shipped one of the same measure and currency. */
final class PlausibilityReader {
  private static final Column MEASURE = Column.words("measure");
  private static final Column LOW = Column.number("low");
  private static final Column HIGH = Column.number("high");
  private static final Column LOW_TIMES = Column.number("low_times_reference");
  private static final Column HIGH_TIMES = Column.number("high_times_reference");
  static final Layout LAYOUT =
      Layout.of(MEASURE, LOW, HIGH).and(Columns.CURRENCY, LOW_TIMES, HIGH_TIMES);

  private PlausibilityReader() {}

  static PlausibleBands read(Inputs inputs, Settings input) {
    Map<PlausibleBands.Key, PlausibleBands.Band> bands = new HashMap<>();
    ConfigTables.read(
        inputs,
        "plausibility",
        input,
        LAYOUT,
        row -> {
          if (row.number(HIGH).compareTo(row.number(LOW)) < 0) {
            throw row.fault(HIGH, text("setup.below-the-low"));
          }
          bands.put(
              new PlausibleBands.Key(
                  row.constant(MEASURE, PlausibleBands.Measure.class),
                  row.has(Columns.CURRENCY) ? row.currency(Columns.CURRENCY) : ""),
              new PlausibleBands.Band(
                  row.number(LOW).doubleValue(),
                  row.number(HIGH).doubleValue(),
                  row.optionalDouble(LOW_TIMES),
                  row.optionalDouble(HIGH_TIMES)));
        });
    return new PlausibleBands(bands);
  }
}
