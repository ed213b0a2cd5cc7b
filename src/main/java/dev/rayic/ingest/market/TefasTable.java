package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.ZeroPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/** TEFAS's export of fund prices. Its date is the day of the announcement. */
final class TefasTable extends SimpleFormat {
  private static final Column DATE = Column.date("Tarih");
  private static final Column CODE = Column.words("Fon Kodu");
  private static final Column NAME = Column.words("Fon Adı");
  private static final Column PRICE = Column.number("Fiyat");

  TefasTable() {
    super(
        FundPrice.class, DATE, CODE, Layout.of(DATE, CODE, PRICE).and(NAME).being(Trait.PUBLISHED));
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    BigDecimal price = row.price(PRICE);
    if (price != null) {
      out.accept(new FundPrice(row.key(CODE), date, row.origin(), row.words(NAME), price));
    } else if (row.has(PRICE)) {
      out.accept(new ZeroPrice(row.key(CODE), date, row.origin(), ZeroPrice.Publisher.TEFAS));
    }
  }
}
