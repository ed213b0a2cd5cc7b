package dev.rayic.ingest.market;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The CSV in which Bloomberg Data License's REST service answers. A history has a date on each row.
 */
final class DataLicenseTable extends SimpleFormat {
  private static final Column SECURITY = Column.words("IDENTIFIER");
  private static final Column RETURN_CODE = Column.number("RC");
  private static final Column STARTED = Column.date("DL_SNAPSHOT_START_TIME");
  private static final Column ZONE = Column.words("DL_SNAPSHOT_TZ");

  private static final Map<String, String> REGIONS =
      Map.of("NY", "America/New_York", "LO", "Europe/London", "TO", "Asia/Tokyo");

  DataLicenseTable() {
    super(
        Quote.class,
        STARTED,
        SECURITY,
        QuoteTable.withPrices(
            Layout.of(SECURITY, RETURN_CODE, STARTED, ZONE)
                .and(Columns.DATE, QuoteTable.UPDATED_ON)));
  }

  @Override
  public LocalDate date(Row row) {
    return row.has(Columns.DATE) ? row.date(Columns.DATE) : takenAt(row).toLocalDate();
  }

  /** A history's row for a security with no data has no date. */
  @Override
  public boolean isBlank(Row row) {
    return row.table().has(Columns.DATE)
        && !row.has(Columns.DATE)
        && row.number(RETURN_CODE).signum() != 0;
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    if (row.number(RETURN_CODE).signum() == 0) {
      LocalDateTime taken = takenAt(row);
      QuoteTable.read(
          row,
          row.key(SECURITY),
          date,
          () -> taken.toLocalDate().equals(date) ? taken.toLocalTime() : Quote.END_OF_DAY,
          out);
    }
  }

  /** In Istanbul. */
  private static LocalDateTime takenAt(Row row) {
    String written = row.words(STARTED);
    if (written.matches(
        "\\d{4}-\\d\\d-\\d\\dT([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?(Z|[-+](0\\d|1[0-4]):[0-5]\\d)")) {
      return OffsetDateTime.parse(row.date(STARTED) + written.substring(written.indexOf('T')))
          .atZoneSameInstant(BusinessCalendar.ISTANBUL)
          .toLocalDateTime();
    }
    return row.date(STARTED)
        .atTime(row.time(STARTED))
        .atZone(
            row.parsed(
                ZONE,
                name -> BloombergEnvelope.zone(REGIONS.getOrDefault(name, name)),
                "GMT, BST, EST, EDT, JST, Europe/London, …"))
        .withZoneSameInstant(BusinessCalendar.ISTANBUL)
        .toLocalDateTime();
  }
}
