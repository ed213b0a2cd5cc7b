package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/** Borsa İstanbul's TLREF or TLREFK rate history, TLREFORANI_D.csv. */
final class TlrefRates extends SimpleFormat {
  private static final Column DATE = Column.date("TARIH/DATE");
  private static final Column CODE = Column.words("KOD/CODE");
  private static final Column VALUE = Column.number("DEGER/VALUE");

  TlrefRates() {
    super(
        SeriesPoint.class,
        DATE,
        CODE,
        Layout.of(DATE, VALUE).and(CODE).being(Trait.PUBLISHED, Trait.DAY_FIRST, Trait.FOOTNOTES));
  }

  @Override
  public String owner(Row row) {
    return super.owner(row).isEmpty() ? row.table().style().overnightIndex() : super.owner(row);
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    BigDecimal rate = row.price(VALUE);
    if (rate != null) {
      out.accept(new SeriesPoint(owner(row), date, row.origin(), rate));
    }
  }
}
