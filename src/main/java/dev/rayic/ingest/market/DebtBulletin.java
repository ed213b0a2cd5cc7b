package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.Observation;
import dev.rayic.market.Observation.DebtTrade;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/**
 * Borsa İstanbul's debt bulletin, ttbYYYYMMDD3.csv: one row for each security, market and value
 * date.
 */
final class DebtBulletin extends SimpleFormat {
  private static final String OUTRIGHT_NORMAL = "_KESN_";

  private static final Column DATE = Column.date("ISLEM TARIHI", "TRADEDATE");
  private static final Column CODE = Column.words("ISLEM KODU", "INSTRUMENT CODE");
  private static final Column VALUE_DATE = Column.date("VALOR1", "VALUEDATE1");
  private static final Column SETTLEMENT =
      Column.number("AG. ORT. TAKAS FIYATI", "WT. AVG. SETTLEMENT PRICE");
  private static final Column CURRENCY = Column.words("PARA BIRIMI", "CURRENCY");
  private static final Column VOLUME = Column.amount("TOPLAM MIKTAR", "TOTAL QUANTITY");

  DebtBulletin() {
    super(
        DebtTrade.class,
        DATE,
        CODE,
        Layout.of(DATE, CODE, VALUE_DATE, SETTLEMENT).and(CURRENCY, VOLUME).being(Trait.PUBLISHED));
  }

  @Override
  public String owner(Row row) {
    String code = super.owner(row);
    return code.contains(OUTRIGHT_NORMAL) ? code.substring(0, code.indexOf(OUTRIGHT_NORMAL)) : code;
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    String code = row.key(CODE);
    BigDecimal price = code.contains(OUTRIGHT_NORMAL) ? row.price(SETTLEMENT) : null;
    if (price != null) {
      out.accept(
          new DebtTrade(
              owner(row),
              date,
              row.origin(),
              row.date(VALUE_DATE),
              price,
              currency(row),
              row.price(VOLUME)));
    }
  }

  private static String currency(Row row) {
    return row.has(CURRENCY) ? row.currency(CURRENCY) : "";
  }
}
