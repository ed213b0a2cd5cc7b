package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The precious metals market's series statistics, KMP_Bulten_BISTECH.xlsx. Non-standard bars and
 * ore are no price.
 */
final class MetalsBulletin extends SimpleFormat {
  private static final Map<String, String> METALS =
      Map.of("AU", "XAU", "AG", "XAG", "PT", "XPT", "PD", "XPD");

  /** As in AU_US_S_995.0_BIM_1K_2401. */
  private static final Pattern BAR = Pattern.compile("_(\\d{1,6}(?:\\.\\d{1,6})?)(KG?|GR?|OZ?)_");

  private static final Pattern FINENESS_IN_NAME =
      Pattern.compile("_[SF]_(\\d{2,4}(?:\\.\\d{1,4})?)_");

  /**
   * A value date has no year. It is looked for from so many days before the day that the file
   * names.
   */
  private static final int DAYS_BACK = 120;

  private static final Column DATE = Column.date("Tarih", "trade_date", "İşlem Tarihi");
  private static final Column SERIES = Column.words("Seriler");
  private static final Column SEGMENT = Column.words("Market Segment");
  private static final Column UNIT = Column.words("Fiyat Birimi");
  private static final Column VALUE_DATE = Column.words("Takas Tarihi");
  private static final Column QUANTITY = Column.amount("Adet");
  private static final Column AVERAGE = Column.number("AOF");
  private static final Column SECOND_AVERAGE = Column.number("AOF-2");
  private static final Column FINENESS = Column.number("Ayar");
  private static final Column DOLLAR_VOLUME = Column.number("USD İşlem Hacmi");
  private static final Column WEIGHT = Column.number("Ağırlık");
  private static final Column WEIGHT_UNIT = Column.words("Ağırlık Birimi");

  private final @Nullable LocalDate firstValueDate;

  MetalsBulletin() {
    this(null);
  }

  private MetalsBulletin(@Nullable LocalDate firstValueDate) {
    super(
        MetalTrade.class,
        DATE,
        SERIES,
        Layout.of(SERIES, SEGMENT, UNIT, VALUE_DATE, QUANTITY, AVERAGE)
            .and(DATE, SECOND_AVERAGE, WEIGHT, WEIGHT_UNIT, FINENESS, DOLLAR_VOLUME)
            .being(Trait.PUBLISHED));
    this.firstValueDate = firstValueDate;
  }

  /**
   * Every day has trades for that same day, so the first value date is the bulletin's own, and the
   * file's name gives only the year.
   */
  @Override
  public TableFormat forTable(Table table, MarketFileCollector collector) {
    LocalDate named = table.style().namedDate();
    if (!table.style().edition().has(Correction.BULLETIN_DAYS)) {
      return this;
    }
    NavigableSet<LocalDate> valueDates = new TreeSet<>();
    table.preview(
        row -> {
          if (!row.has(DATE)) {
            valueDates.add(
                named == null ? row.date(VALUE_DATE) : valueDate(row, named.minusDays(DAYS_BACK)));
          }
        });
    if (valueDates.isEmpty() || valueDates.first().equals(named)) {
      return this;
    }
    if (named == null) {
      return new MetalsBulletin(valueDates.first());
    }
    collector.warn(
        Finding.warning(
                Code.BAD_FILE, text("market.metals-date-mismatch", named, valueDates.first()))
            .at(Origin.of(table.file())));
    return new MetalsBulletin(valueDates.first());
  }

  @Override
  public LocalDate date(Row row) {
    return row.has(DATE)
        ? row.date(DATE)
        : firstValueDate != null ? firstValueDate : namedDate(row, "KMP20250124.zip");
  }

  @Override
  public String owner(Row row) {
    String series = super.owner(row);
    return METALS.getOrDefault(series.substring(0, Math.min(2, series.length())), series);
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    MetalTrade.Segment segment = segment(row);
    BigDecimal average = segment == null ? null : average(row, segment);
    if (segment == null || average == null) {
      return;
    }
    boolean byVolume =
        segment != MetalTrade.Segment.LIRA_A_KILOGRAM && row.isReadWith(Correction.METAL_VOLUMES);
    // A series that only stands in for another needs its weight only if it comes to be averaged.
    boolean counted = segment == MetalTrade.Segment.DOLLARS_AN_OUNCE || row.price(QUANTITY) != null;
    LocalDate valueDate =
        valueDate(row, row.isReadWith(Correction.BULLETIN_DAYS) ? date.minusDays(DAYS_BACK) : date);
    if (valueDate.isBefore(date) && row.isReadWith(Correction.BULLETIN_DAYS)) {
      throw row.fault(VALUE_DATE, text("market.value-date-too-early", valueDate));
    }
    out.accept(
        new MetalTrade(
            owner(row),
            date,
            row.origin(),
            row.key(SERIES),
            segment,
            !counted
                ? null
                : row.isReadWith(Correction.METAL_SERIES) ? barGrams(row) : BigDecimal.ONE,
            valueDate,
            counted ? row.positive(QUANTITY) : BigDecimal.ONE,
            average,
            row.price(SECOND_AVERAGE),
            byVolume ? fineness(row) : null,
            byVolume ? row.price(DOLLAR_VOLUME) : null));
  }

  /** A fixing's AOF may be a premium, also of 0 or less, and its volume still has its price. */
  private static @Nullable BigDecimal average(Row row, MetalTrade.Segment segment) {
    if (segment != MetalTrade.Segment.FIXING_IN_DOLLARS
        || (row.has(AVERAGE) && row.number(AVERAGE).signum() > 0)) {
      return row.price(AVERAGE);
    }
    return row.isReadWith(Correction.METAL_VOLUMES)
            && (row.price(QUANTITY) != null || row.price(DOLLAR_VOLUME) != null)
        ? BigDecimal.ZERO
        : null;
  }

  private static @Nullable BigDecimal fineness(Row row) {
    Matcher named = FINENESS_IN_NAME.matcher(row.key(SERIES));
    BigDecimal written = named.find() ? new BigDecimal(named.group(1)) : row.price(FINENESS);
    return written == null ? null : Metal.fineness(written).orElse(null);
  }

  private static MetalTrade.@Nullable Segment segment(Row row) {
    String segment = Names.fold(row.words(SEGMENT));
    String unit = Names.fold(row.words(UNIT));
    boolean dollars = unit.matches("usd(oz|ons)");
    boolean other = segment.matches(".*(disi|cevher|fiksing).*");
    boolean standard = !other && segment.contains("standart");
    if (standard && dollars) {
      return MetalTrade.Segment.DOLLARS_AN_OUNCE;
    }
    if (!other && row.key(SERIES).matches("\\w\\w_US_S_.*")) {
      throw row.fault(SEGMENT, text("market.metals-series-mismatch"));
    }
    if (!row.isReadWith(Correction.METAL_SERIES)) {
      return null;
    }
    return standard && unit.matches("(try|tl)kg")
        ? MetalTrade.Segment.LIRA_A_KILOGRAM
        : dollars && segment.contains("fiksing") ? MetalTrade.Segment.FIXING_IN_DOLLARS : null;
  }

  private static @Nullable BigDecimal barGrams(Row row) {
    Matcher named = BAR.matcher(row.key(SERIES));
    boolean inName = named.find();
    BigDecimal weight = inName ? new BigDecimal(named.group(1)) : row.price(WEIGHT);
    return TurkishTerms.parse(Metal.Unit.class, inName ? named.group(2) : row.words(WEIGHT_UNIT))
        .filter(any -> weight != null && weight.signum() > 0)
        .map(unit -> unit.grams().multiply(weight))
        .orElse(null);
  }

  /**
   * The first such day from one on. It is DDMM with no year, and a spreadsheet drops its leading
   * zero.
   */
  private static LocalDate valueDate(Row row, LocalDate from) {
    String cell = row.code(VALUE_DATE).replaceFirst("^(\\d{3,4})[.,]0+$", "$1");
    if (!cell.matches("\\d{3,4}")) {
      return row.date(VALUE_DATE);
    }
    int dayAndMonth = Integer.parseInt(cell);
    return from.datesUntil(from.plusYears(1))
        .filter(day -> day.getDayOfMonth() * 100 + day.getMonthValue() == dayAndMonth)
        .findFirst()
        .orElseThrow(() -> row.fault(VALUE_DATE, text("market.bad-day-and-month", cell)));
  }
}
