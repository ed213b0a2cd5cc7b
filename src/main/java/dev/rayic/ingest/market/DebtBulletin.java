package dev.rayic.ingest.market;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Currencies;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.RepoRate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/**
 * Borsa İstanbul's debt bulletin, ttbYYYYMMDD3.csv: one row for each security, market and value
 * date.
 */
final class DebtBulletin extends SimpleFormat {
  private static final String OUTRIGHT_NORMAL = "_KESN_";
  private static final String NORMAL_REPO = "S-NORMAL_REPN_";

  private static final Column DATE = Column.date("ISLEM TARIHI", "TRADEDATE");
  private static final Column CODE = Column.words("ISLEM KODU", "INSTRUMENT CODE");
  private static final Column VALUE_DATE = Column.date("VALOR1", "VALUEDATE1");
  private static final Column SETTLEMENT =
      Column.number("AG. ORT. TAKAS FIYATI", "WT. AVG. SETTLEMENT PRICE");
  private static final Column CURRENCY = Column.words("PARA BIRIMI", "CURRENCY");
  private static final Column VOLUME = Column.amount("TOPLAM MIKTAR", "TOTAL QUANTITY");
  private static final Column REPO_END = Column.date("VALOR2", "VALUEDATE2");
  private static final Column REPO_RATE =
      Column.number("AG.ORT. FIYAT/ORAN/SWAP PUANI", "WT. AVG. PRICE/RATE/SWAP POINT");

  private static final Column DAYS_TO_MATURITY = Column.words("VKG/REPO SURESI", "DTM/REPO TERM");
  private static final Column DAYS_TO_COUPON = Column.words("KKG", "DTC");
  private static final Column ACCRUED =
      Column.words("BIRIKMIS FAIZ/KIRA", "ACCRUED INTEREST/LEASE");

  DebtBulletin() {
    super(
        DebtTrade.class,
        DATE,
        CODE,
        Layout.of(DATE, CODE, VALUE_DATE, SETTLEMENT)
            .and(CURRENCY, VOLUME, REPO_END, REPO_RATE, DAYS_TO_MATURITY, DAYS_TO_COUPON, ACCRUED)
            .being(Trait.PUBLISHED));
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
              code.endsWith("_T1"),
              price,
              currency(row),
              row.price(VOLUME),
              row.hint(DAYS_TO_MATURITY),
              row.hint(DAYS_TO_COUPON),
              row.hint(ACCRUED)));
    }
    BigDecimal rate = code.startsWith(NORMAL_REPO) ? row.price(REPO_RATE) : null;
    if (rate != null && row.date(VALUE_DATE).equals(date)) {
      out.accept(
          new RepoRate(
              row.has(CURRENCY) ? currency(row) : Currencies.LIRA,
              date,
              row.origin(),
              BusinessCalendar.daysBetween(date, row.date(REPO_END)),
              rate));
    }
  }

  private static String currency(Row row) {
    return row.has(CURRENCY) ? row.currency(CURRENCY) : "";
  }
}
