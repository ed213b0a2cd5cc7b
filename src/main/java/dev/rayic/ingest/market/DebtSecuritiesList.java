package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Isin;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Borsa İstanbul's list of debt securities, tbliste_YYYYMMDD.xls. It has no date inside, and many
 * stray cells, so a cell that cannot be read is one that the list does not have.
 */
final class DebtSecuritiesList extends SimpleFormat {
  private static final Column ISIN = Column.words("ISIN Kodu");
  private static final Column ISSUER = Column.words("İhraçcı Kurum", "İhraççı Kurum");
  private static final Column RETURN_TYPE = Column.words("Getiri Türü");
  private static final Column SECURITY_TYPE = Column.words("MK Türü");
  private static final Column FREQUENCY = Column.words("Yıllık Kupon Sıklığı");
  private static final Column CURRENCY = Column.words("Para Birimi");
  private static final Column MATURITY = Column.words("İtfa Tarihi");
  private static final Column NEXT_RATE = Column.words("Sonraki Kupon Oranı %");

  // These four headings are our guesses.
  private static final Column NEXT_COUPON =
      Column.words("Sonraki Kupon Tarihi").orElse("Sonraki Kupon Ödeme Tarihi");
  private static final Column ISSUE_DATE = Column.words("İlk İhraç Tarihi");
  private static final Column ISSUE_PRICE = Column.words("İlk İhraç Fiyatı");
  private static final Column SPREAD =
      Column.words("Ek Getiri").orElse("Ek Getiri Oranı", "Spread");

  DebtSecuritiesList() {
    super(
        ListedDebt.class,
        MATURITY,
        ISIN,
        Layout.of(ISIN, RETURN_TYPE, MATURITY, FREQUENCY)
            .andIfPresent(
                ISSUER,
                SECURITY_TYPE,
                CURRENCY,
                NEXT_RATE,
                NEXT_COUPON,
                ISSUE_DATE,
                ISSUE_PRICE,
                SPREAD)
            .being(Layout.Trait.PUBLISHED, Layout.Trait.BILINGUAL));
  }

  @Override
  public boolean isBlank(Row row) {
    return !Isin.looksLike(row.owner(ISIN));
  }

  @Override
  public LocalDate date(Row row) {
    return namedDate(row, "tbliste_20250127.xls");
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    out.accept(
        new ListedDebt(
            row.owner(ISIN),
            date,
            row.origin(),
            row.words(ISSUER),
            row.words(RETURN_TYPE),
            row.words(SECURITY_TYPE),
            row.words(FREQUENCY),
            row.words(CURRENCY),
            day(row, MATURITY),
            positive(row, NEXT_RATE),
            day(row, NEXT_COUPON),
            day(row, ISSUE_DATE),
            positive(row, ISSUE_PRICE),
            row.words(SPREAD)));
  }

  /** The exchange writes the day first. */
  private static @Nullable LocalDate day(Row row, Column column) {
    return row.possibleDates(column).stream().findFirst().orElse(null);
  }

  private static @Nullable BigDecimal positive(Row row, Column column) {
    BigDecimal number = row.hint(column);
    return number != null && number.signum() > 0 ? number : null;
  }
}
