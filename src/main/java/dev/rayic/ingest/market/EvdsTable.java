package dev.rayic.ingest.market;

import dev.rayic.core.Origin;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** An EVDS export of exchange rates: a column for each currency and side, blank on holidays. */
final class EvdsTable extends SimpleFormat {
  private static final Column DATE = Column.date("Tarih", "Date");
  private static final Column RATES = Column.family("TP DK USD A YTL", EvdsSeries.NAME);

  private final Set<EvdsSeries> rounded;

  EvdsTable() {
    this(Set.of());
  }

  private EvdsTable(Set<EvdsSeries> rounded) {
    super(
        EvdsRate.class,
        DATE,
        DATE,
        Layout.of(DATE, RATES)
            .being(Trait.PUBLISHED, Trait.DAY_FIRST, Trait.FOOTNOTES, Trait.VENDOR_BLANKS));
    this.rounded = rounded;
  }

  @Override
  public TableFormat forTable(Table table, MarketFileCollector collector) {
    List<Map<EvdsSeries, BigDecimal>> rows = new ArrayList<>();
    table.preview(
        row -> {
          date(row);
          rows.add(values(row));
        });
    return new EvdsTable(
        EvdsSeries.rounded(rows, Origin.of(table.file()), table.style().edition(), collector));
  }

  @Override
  public String owner(Row row) {
    return "";
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    Map<EvdsSeries, BigDecimal> values = values(row);
    values.keySet().removeAll(rounded);
    EvdsSeries.emit(values, date, row.origin(), out);
  }

  private static Map<EvdsSeries, BigDecimal> values(Row row) {
    Map<EvdsSeries, BigDecimal> values = new HashMap<>();
    for (Column column : row.table().members()) {
      BigDecimal rate = row.price(column);
      if (rate != null) {
        values.put(EvdsSeries.of(column.name()).orElseThrow(), rate);
      }
    }
    return values;
  }
}
