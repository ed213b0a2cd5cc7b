package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** An EVDS export of exchange rates: a column for each currency and side, blank on holidays. */
final class EvdsTable extends SimpleFormat {
  private static final Column DATE = Column.date("Tarih", "Date");
  private static final Column RATES = Column.family("TP DK USD A YTL", EvdsSeries.NAME);

  EvdsTable() {
    super(
        EvdsRate.class,
        DATE,
        DATE,
        Layout.of(DATE, RATES)
            .being(Trait.PUBLISHED, Trait.DAY_FIRST, Trait.FOOTNOTES, Trait.VENDOR_BLANKS));
  }

  @Override
  public String owner(Row row) {
    return "";
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    Map<EvdsSeries, BigDecimal> values = new HashMap<>();
    for (Column column : row.table().members()) {
      BigDecimal rate = row.price(column);
      if (rate != null) {
        values.put(EvdsSeries.of(column.name()).orElseThrow(), rate);
      }
    }
    EvdsSeries.emit(values, date, row.origin(), out);
  }
}
