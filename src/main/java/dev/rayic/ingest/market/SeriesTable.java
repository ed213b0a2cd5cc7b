package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Consumer;

/** The user's table of rates, indices and, for risk, price and yield histories. */
final class SeriesTable extends SimpleFormat {
  private static final Column SERIES = Column.words("series", "seri");
  private static final Column VALUE = Column.number("value", "değer");

  /**
   * The series of the row above, as it is written and as a key. A history has many rows on end of
   * one.
   */
  private String written = "";

  private String key = "";
  private boolean signed;

  SeriesTable() {
    super(
        SeriesPoint.class,
        Columns.DATE,
        SERIES,
        Layout.of(Columns.DATE, SERIES, VALUE).being(Layout.Trait.VENDOR_BLANKS));
  }

  /** Monthly CPI may be dated by its month alone. */
  @Override
  public LocalDate date(Row row) {
    String cell = row.words(Columns.DATE);
    return cell.length() == 7 && cell.matches("(19|20)\\d\\d-(0[1-9]|1[0-2])")
        ? YearMonth.parse(cell).atDay(1)
        : super.date(row);
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    if (!row.has(VALUE)) {
      return;
    }
    if (written.isEmpty() || !written.equals(row.words(SERIES))) {
      key = row.key(SERIES);
      written = row.words(SERIES);
      signed =
          key.endsWith(SeriesPoint.YIELD)
              || key.endsWith(SeriesPoint.DELTA)
              || key.endsWith(SeriesPoint.VOLUME);
    }
    out.accept(
        new SeriesPoint(key, date, row.origin(), signed ? row.number(VALUE) : row.positive(VALUE)));
  }

  @Override
  public TableFormat forTable(Table table, MarketFileCollector collector) {
    return new SeriesTable();
  }
}
