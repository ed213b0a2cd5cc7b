package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.ViopSettlement;
import dev.rayic.market.observation.ZeroPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/** VİOP's daily bulletin, viop_YYYYMMDD.csv. */
final class ViopBulletin extends SimpleFormat {
  private static final Column DATE = Column.date("TARIH", "TRADE DATE");
  private static final Column CODE = Column.words("SOZLESME KODU", "INSTRUMENT SERIES");
  private static final Column SETTLEMENT = Column.number("UZLASMA FIYATI", "SETTLEMENT PRICE");
  private static final Column PREVIOUS =
      Column.number("ONCEKI UZLASMA FIYATI", "PREVIOUS SETTLEMENT PRICE");
  private static final Column VOLUME = Column.amount("ISLEM MIKTARI", "TRADE VOLUME");

  ViopBulletin() {
    super(
        ViopSettlement.class,
        DATE,
        CODE,
        Layout.of(DATE, CODE, SETTLEMENT, PREVIOUS).and(VOLUME).being(Trait.PUBLISHED));
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    String code = row.key(CODE);
    // A calendar spread, such as F_XU030M2-M1, is never held, and its price may be negative.
    BigDecimal price = code.endsWith("M2-M1") ? null : row.price(SETTLEMENT);
    if (price != null) {
      out.accept(
          new ViopSettlement(
              code, date, row.origin(), price, row.price(PREVIOUS), row.price(VOLUME)));
    } else if (row.has(SETTLEMENT) && !code.endsWith("M2-M1")) {
      out.accept(new ZeroPrice(code, date, row.origin(), ZeroPrice.Publisher.VIOP));
    }
  }
}
