package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.DaySet;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Exchange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.zone.ZoneRulesProvider;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** exchanges.csv: when each foreign exchange closes. */
final class ExchangesReader {
  private static final Column MIC = Column.words("mic");
  private static final Column ZONE = Column.words("zone");
  private static final Column CLOSES = Column.words("closes");
  private static final Column WEEKEND = Column.words("weekend");
  private static final Column HOLIDAYS = Column.words("holidays");

  private static final Column CLOSED_ON = Column.words("closed_on");

  private static final Column OPENS = Column.words("opens");
  private static final Column EARLY_CLOSE = Column.words("early_close");
  private static final Column EARLY_ON = Column.words("early_on");
  static final Layout LAYOUT =
      Layout.of(MIC, ZONE, CLOSES).and(WEEKEND, HOLIDAYS, CLOSED_ON, OPENS, EARLY_CLOSE, EARLY_ON);

  private ExchangesReader() {}

  static Map<String, Exchange> read(Inputs inputs, Settings input) {
    Map<String, Exchange> exchanges = new TreeMap<>();
    ConfigTables.read(
        inputs,
        "exchanges",
        input,
        LAYOUT,
        row -> exchanges.put(row.key(MIC), exchange(row, exchanges.get(row.key(MIC)))));
    return exchanges;
  }

  /**
   * A user's table without the columns of the opening and the early closes keeps those of the
   * shipped row.
   */
  private static Exchange exchange(Row row, @Nullable Exchange shipped) {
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
    boolean keepsEarly = shipped != null && !row.table().has(EARLY_ON);
    return new Exchange(
        row.key(MIC),
        zone,
        row.has(OPENS) ? row.time(OPENS) : shipped != null ? shipped.opens() : LocalTime.MIN,
        row.time(CLOSES),
        weekend,
        holidays,
        days(row, CLOSED_ON),
        keepsEarly
            ? requireNonNull(shipped).earlyClose()
            : row.time(row.has(EARLY_ON) ? EARLY_CLOSE : CLOSES),
        keepsEarly ? requireNonNull(shipped).earlyOn() : days(row, EARLY_ON));
  }

  private static DaySet days(Row row, Column column) {
    Set<LocalDate> dates = new HashSet<>();
    Set<MonthDay> yearly = new HashSet<>();
    for (String word : row.has(column) ? row.words(column).split("\\s+", -1) : new String[0]) {
      boolean everyYear = word.matches("\\d\\d-\\d\\d");
      // A leap year has every day.
      LocalDate date =
          Setting.parseDate(everyYear ? "2000-" + word : word)
              .orElseThrow(() -> row.fault(column, text("common.not-a-date", word)));
      if (everyYear) {
        yearly.add(MonthDay.from(date));
      } else {
        dates.add(date);
      }
    }
    return new DaySet(dates, yearly);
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
