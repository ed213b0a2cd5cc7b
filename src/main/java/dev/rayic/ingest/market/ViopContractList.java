package dev.rayic.ingest.market;

import dev.rayic.core.Names;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.ViopContract;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/**
 * VİOP's contract list, viopms_YYYYMMDD.csv. It has no date inside, and its prices are the previous
 * day's and are not read.
 */
final class ViopContractList extends SimpleFormat {
  private static final Column CODE = Column.words("SOZLESME KODU", "CONTRACT CODE");
  private static final Column SIZE = Column.number("SOZLESME BUYUKLUGU", "CONTRACT SIZE");
  private static final Column CURRENCY = Column.words("PARA BIRIMI", "CURRENCY");
  private static final Column EXPIRY = Column.date("VADE TARIHI", "MATURITY DATE");
  private static final Column UNDERLYING = Column.words("DAYANAK VARLIK", "UNDERLYING SECURITY");
  private static final Column TYPE = Column.words("SOZLESME TURU", "FUTURE/OPTION");
  private static final Column RIGHT = Column.words("OPSIYON TURU");
  private static final Column STRIKE = Column.number("KULLANIM FIYATI", "STRIKE PRICE");

  ViopContractList() {
    super(
        ViopContract.class,
        EXPIRY,
        CODE,
        Layout.of(CODE, SIZE, CURRENCY)
            .and(EXPIRY, UNDERLYING, TYPE, RIGHT, STRIKE)
            .being(Trait.PUBLISHED));
  }

  @Override
  public LocalDate date(Row row) {
    return namedDate(row, "viopms_20250127.csv");
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    BigDecimal size = row.price(SIZE);
    if (size != null) {
      String code = row.key(CODE);
      boolean option = row.has(TYPE) ? row.key(TYPE).startsWith("OP") : code.startsWith("O_");
      boolean put =
          row.has(RIGHT) ? row.key(RIGHT).startsWith("P") : code.matches(".*\\d{4}P[\\d.]+.*");
      out.accept(
          new ViopContract(
              code,
              date,
              row.origin(),
              size,
              row.currency(CURRENCY),
              row.optionalDate(EXPIRY),
              Names.key(row.words(UNDERLYING)),
              option,
              option && put,
              row.price(STRIKE)));
    }
  }
}
