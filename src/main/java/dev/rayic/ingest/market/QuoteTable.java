package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import dev.rayic.market.observation.ZeroPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A table of vendor quotes: the user's own, or a desk's export with Bloomberg's field names. Times
 * are Istanbul's.
 */
final class QuoteTable extends SimpleFormat {
  private static final Column SECURITY = Column.words("security", "securities", "ticker", "menkul");
  private static final Column TIME = Column.words("time", "saat");
  static final Column UPDATED_ON = Column.date("LAST_UPDATE_DT");
  private static final Column UPDATED_AT = Column.words("LAST_UPDATE");
  private static final Map<Field, Column> PRICES =
      new EnumMap<>(
          Map.of(
              Field.BID, Column.number("bid", "PX_BID", "alış"),
              Field.ASK, Column.number("ask", "PX_ASK", "satış"),
              Field.LAST, Column.number("last", "PX_LAST", "son"),
              Field.CLOSE, Column.number("close", "PX_OFFICIAL_CLOSE", "kapanış"),
              Field.VWAP, Column.number("vwap", "EQY_WEIGHTED_AVG_PX", "aof")));

  private QuoteTable(Column date, Layout layout) {
    super(Quote.class, date, SECURITY, withPrices(layout.and(TIME, UPDATED_AT)));
  }

  static Layout withPrices(Layout layout) {
    return layout
        .and(Columns.CURRENCY)
        .and(PRICES.values().toArray(Column[]::new))
        .being(Layout.Trait.VENDOR_BLANKS);
  }

  static QuoteTable dated() {
    return new QuoteTable(Columns.DATE, Layout.of(Columns.DATE, SECURITY).and(UPDATED_ON));
  }

  /** An export with no date of its own is dated by each row's last update. */
  static QuoteTable byLastUpdate() {
    return new QuoteTable(UPDATED_ON, Layout.of(UPDATED_ON, SECURITY));
  }

  @Override
  public boolean isBlank(Row row) {
    return PRICES.values().stream().noneMatch(row::has)
        && !row.has(Columns.DATE)
        && !row.has(UPDATED_ON);
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    read(row, row.key(SECURITY), date, () -> time(row), out);
  }

  /**
   * The prices of a row that was taken on a day. One that was last updated earlier is that day's
   * final quote.
   */
  static void read(
      Row row, String key, LocalDate date, Supplier<LocalTime> takenAt, Consumer<Observation> out) {
    if (PRICES.values().stream().noneMatch(row.table()::has)) {
      throw InputLimits.badFile(text("common.no-header-row", "bid, ask, last, close, vwap"));
    }

    LocalDate updated =
        row.has(UPDATED_ON) && row.date(UPDATED_ON).isBefore(date) ? row.date(UPDATED_ON) : date;
    LocalTime time = updated.equals(date) ? takenAt.get() : Quote.END_OF_DAY;
    String currency =
        row.has(Columns.CURRENCY)
            ? QuoteRules.currency(row.words(Columns.CURRENCY), row.edition())
            : "";
    PRICES.forEach(
        (field, column) -> {
          BigDecimal value =
              QuoteRules.mayBeNegative(key) ? row.optionalNumber(column) : row.price(column);
          if (value != null) {
            out.accept(new Quote(key, updated, row.origin(), time, field, value, currency, date));
          } else if (row.has(column)) {
            out.accept(new ZeroPrice(key, date, row.origin(), ZeroPrice.Publisher.VENDOR));
          }
        });
  }

  /** LAST_UPDATE holds a date in place of a time once the day is over. */
  private static LocalTime time(Row row) {
    if (row.has(TIME)) {
      return row.time(TIME);
    }
    return row.words(UPDATED_AT).matches(".*:.*|0?[.,]\\d+")
        ? row.time(UPDATED_AT)
        : Quote.END_OF_DAY;
  }
}
