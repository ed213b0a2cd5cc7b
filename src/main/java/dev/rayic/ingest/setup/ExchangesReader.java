package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** exchanges.csv: when each foreign exchange closes. */
final class ExchangesReader {
  private static final Column MIC = Column.words("mic");
  private static final Column ZONE = Column.words("zone");
  private static final Column CLOSES = Column.words("closes");
  private static final Column WEEKEND = Column.words("weekend");
  private static final Column HOLIDAYS = Column.words("holidays");

  private static final Column CLOSED_ON = Column.words("closed_on");

  private ExchangesReader() {}

  static Map<String, Exchange> read(Inputs inputs, Settings input) {
    Map<String, Exchange> exchanges = new TreeMap<>();
    ConfigTables.read(
        inputs,
        "exchanges",
        input,
        Layout.of(MIC, ZONE, CLOSES).and(WEEKEND, HOLIDAYS, CLOSED_ON),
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
    return new Exchange(
        row.key(MIC),
        zone,
        row.time(CLOSES),
        weekend,
        holidays,
        Pattern.compile("\\s+")
            .splitAsStream(row.words(CLOSED_ON))
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    Setting.parseDate(word)
                        .orElseThrow(
                            () ->
                                row.fault(
                                    CLOSED_ON,
                                    text(
                                        "\"{0}\" is not a date. Write it like 2025-01-24 or 24.01.2025.",
                                        word))))
            .collect(Collectors.toSet()));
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
