package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Consumer;

/** The user's table of rates, indices and, for risk, price and yield histories. */
final class SeriesTable extends SimpleFormat {
  private static final Column SERIES = Column.words("series", "seri");
  private static final Column VALUE = Column.number("value", "değer");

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
    if (row.has(VALUE)) {
      String key = row.key(SERIES);
      out.accept(
          new SeriesPoint(
              key,
              date,
              row.origin(),
              key.endsWith(SeriesPoint.YIELD)
                      || key.endsWith(SeriesPoint.DELTA)
                      || key.endsWith(SeriesPoint.VOLUME)
                  ? row.number(VALUE)
                  : row.positive(VALUE)));
    }
  }
}
