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
import java.util.function.Consumer;

/**
 * The CSV in which Bloomberg Data License's REST service answers. A history has a date on each row.
 */
final class DataLicenseTable extends SimpleFormat {
  private static final Column SECURITY = Column.words("IDENTIFIER");
  private static final Column RETURN_CODE = Column.number("RC");
  private static final Column STARTED = Column.date("DL_SNAPSHOT_START_TIME");
  private static final Column ZONE = Column.words("DL_SNAPSHOT_TZ");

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
    return row.date(STARTED)
        .atTime(row.time(STARTED))
        .atZone(
            row.parsed(ZONE, BloombergEnvelope::zone, "GMT, BST, EST, EDT, JST, Europe/London, …"))
        .withZoneSameInstant(BusinessCalendar.ISTANBUL)
        .toLocalDateTime();
  }
}
