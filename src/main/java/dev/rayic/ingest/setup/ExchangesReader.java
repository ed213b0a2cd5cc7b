package dev.rayic.ingest.setup;

import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Exchange;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.zone.ZoneRulesProvider;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** exchanges.csv: when each foreign exchange closes. */
final class ExchangesReader {
  private static final Column MIC = Column.words("mic");
  private static final Column ZONE = Column.words("zone");
  private static final Column CLOSES = Column.words("closes");
  private static final Column WEEKEND = Column.words("weekend");
  private static final Column HOLIDAYS = Column.words("holidays");

  private ExchangesReader() {}

  static Map<String, Exchange> read(Inputs inputs, Settings input) {
    Map<String, Exchange> exchanges = new TreeMap<>();
    ConfigTables.read(
        inputs,
        "exchanges",
        input,
        Layout.of(MIC, ZONE, CLOSES).and(WEEKEND, HOLIDAYS),
        row -> exchanges.put(row.key(MIC), exchange(row)));
    return exchanges;
  }

  private static Exchange exchange(Row row) {
    ZoneId zone =
        row.parsed(
            ZONE,
            written ->
                Optional.of(written)
                    .filter(ZoneRulesProvider.getAvailableZoneIds()::contains)
                    .map(ZoneId::of),
            "Europe/London, America/New_York, …");
    Set<DayOfWeek> weekend =
        row.has(WEEKEND)
            ? row.parsed(WEEKEND, ExchangesReader::weekend, "sat-sun, fri-sat")
            : Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    String holidays =
        row.has(HOLIDAYS)
            ? row.parsed(
                HOLIDAYS,
                written -> Optional.of(written).filter(Exchange.CALENDARS::contains),
                String.join(", ", Exchange.CALENDARS))
            : "";
    return new Exchange(row.key(MIC), zone, row.time(CLOSES), weekend, holidays);
  }

  private static Optional<Set<DayOfWeek>> weekend(String written) {
    return Optional.ofNullable(
        Map.of(
                "satsun",
                Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY),
                "frisat",
                Set.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY))
            .get(Names.fold(written)));
  }
}
