package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The precious metals market's series statistics, KMP_Bulten_BISTECH.xlsx. Only standard bars in
 * USD/ounce are a price.
 */
final class MetalsBulletin extends SimpleFormat {
  private static final Map<String, String> METALS =
      Map.of("AU", "XAU", "AG", "XAG", "PT", "XPT", "PD", "XPD");

  private static final Column DATE = Column.date("Tarih", "trade_date", "İşlem Tarihi");
  private static final Column SERIES = Column.words("Seriler");
  private static final Column SEGMENT = Column.words("Market Segment");
  private static final Column UNIT = Column.words("Fiyat Birimi");
  private static final Column VALUE_DATE = Column.words("Takas Tarihi");
  private static final Column QUANTITY = Column.amount("Adet");
  private static final Column AVERAGE = Column.number("AOF");
  private static final Column SECOND_AVERAGE = Column.number("AOF-2");

  MetalsBulletin() {
    super(
        MetalTrade.class,
        DATE,
        SERIES,
        Layout.of(SERIES, SEGMENT, UNIT, VALUE_DATE, QUANTITY, AVERAGE)
            .and(DATE, SECOND_AVERAGE)
            .being(Trait.PUBLISHED));
  }

  @Override
  public LocalDate date(Row row) {
    return row.has(DATE) ? row.date(DATE) : namedDate(row, "KMP20250124.zip");
  }

  @Override
  public String owner(Row row) {
    String series = super.owner(row);
    return METALS.getOrDefault(series.substring(0, Math.min(2, series.length())), series);
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    String segment = Names.fold(row.words(SEGMENT));
    boolean other = segment.matches(".*(disi|cevher|fiksing).*");
    boolean standard =
        !other
            && segment.contains("standart")
            && Names.fold(row.words(UNIT)).matches("usd(oz|ons)");
    if (!standard && !other && row.key(SERIES).matches("\\w\\w_US_S_.*")) {
      throw row.fault(
          SEGMENT,
          text(
              "The series is a standard one in dollars, but its segment or its unit says otherwise. Correct the row."));
    }
    BigDecimal average = standard ? row.price(AVERAGE) : null;
    if (average != null) {
      out.accept(
          new MetalTrade(
              owner(row),
              date,
              row.origin(),
              row.key(SERIES),
              valueDate(row, date),
              row.positive(QUANTITY),
              average,
              row.price(SECOND_AVERAGE)));
    }
  }

  /** DDMM with no year; a spreadsheet drops its leading zero. */
  private static LocalDate valueDate(Row row, LocalDate traded) {
    String cell = row.code(VALUE_DATE);
    if (!cell.matches("\\d{3,4}")) {
      return row.date(VALUE_DATE);
    }
    int dayAndMonth = Integer.parseInt(cell);
    return traded
        .datesUntil(traded.plusYears(1))
        .filter(day -> day.getDayOfMonth() * 100 + day.getMonthValue() == dayAndMonth)
        .findFirst()
        .orElseThrow(
            () ->
                row.fault(
                    VALUE_DATE,
                    text("\"{0}\" is not a day and month such as 2401. Correct it.", cell)));
  }
}
