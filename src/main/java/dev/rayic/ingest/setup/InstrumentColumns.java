package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.DayCount;
import dev.rayic.core.Edition;
import dev.rayic.core.Tenor;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The columns of instruments/*.csv. A file has only those that its kinds need. */
public final class InstrumentColumns {
  static final Column ID =
      Column.words("id", "kod", "kıymet", "kıymet kodu", "instrument")
          .orElse("menkul kıymet", "isin", "isin kodu");
  public static final Column KIND = Column.words("kind", "tür", "kıymet türü", "varlık türü");
  public static final Column NAME = Column.words("name", "ad", "adı", "tanım");
  public static final Column ISSUER =
      Column.words("issuer", "counterparty", "ihraççı", "karşı taraf")
          .orElse("ihraççı kurum", "banka", "kurum");
  static final Column ASSET_CLASS =
      Column.words("asset_class", "varlık sınıfı").orElse("class", "sınıf");
  static final Column TICKER = Column.words("ticker");
  static final Column ISSUE_DATE = Column.date("issue_date", "ihraç tarihi");
  static final Column ISSUE_PRICE = Column.number("issue_price", "ihraç fiyatı");
  public static final Column MATURITY =
      Column.date("maturity", "vade", "vade tarihi", "itfa tarihi");
  static final Column COUPON_TYPE = Column.words("coupon_type", "kupon türü", "kupon tipi");
  static final Column PERIOD = Column.words("period", "dönem", "kupon dönemi");
  static final Column FIRST_COUPON = Column.date("first_coupon", "ilk kupon tarihi");
  static final Column PERIOD_COUPON = Column.number("period_coupon", "dönemsel kupon");
  static final Column ANNUAL_COUPON = Column.number("annual_coupon", "yıllık kupon");
  public static final Column DAY_COUNT = Column.words("day_count", "gün sayımı");
  public static final Column START =
      Column.date("start", "başlangıç", "başlangıç tarihi")
          .orElse("vade başlangıcı", "satın alış tarihi");
  public static final Column RATE_PCT =
      Column.number("rate_pct", "oran", "faiz", "faiz oranı")
          .orElse("nominal faiz oranı", "kâr payı oranı");
  public static final Column ACCRUAL = Column.words("accrual", "tahakkuk");
  public static final Column LISTED = Column.words("listed", "borsada");

  static final Column SPREAD_PCT = Column.number("spread_pct", "ek getiri");
  static final Column LAG = Column.number("lag", "gecikme");
  static final Column INDEX = Column.words("index", "endeks");
  static final Column BASE_INDEX = Column.number("base_index", "baz endeks", "ihraç endeksi");
  static final Column BASE_YEAR = Column.number("base_year", "baz yıl");
  static final Column EXCHANGE = Column.words("exchange", "borsa");
  static final Column PRICE_PER = Column.amount("price_per", "fiyat birimi");
  static final Column UNDERLYING = Column.words("underlying", "dayanak", "dayanak varlık");

  static final Column UNIT = Column.words("unit", "birim");
  static final Column FINENESS = Column.number("fineness", "milyem");

  static final Column BOOKED_IN = Column.words("booked_in", "kayıt cinsi");

  /** It may be in carats, so it counts only where the fineness is empty. */
  static final Column PURITY = Column.number("ayar", "saflık");

  static final Column STRIKE = Column.number("strike", "kullanım fiyatı");
  static final Column RIGHT = Column.words("right", "hak");
  static final Column STYLE = Column.words("style", "opsiyon tipi");
  static final Column BARRIER_TYPE = Column.words("barrier_type", "bariyer türü");
  static final Column BARRIER = Column.number("barrier", "bariyer");
  static final Column KNOCKED = Column.words("knocked", "bariyere değdi");
  static final Column REBATE = Column.number("rebate");
  static final Column PAYOUT = Column.number("payout", "ödeme");
  static final Column PAY_AT = Column.words("pay_at");
  static final Column AVERAGE = Column.words("average", "ortalama");
  static final Column MODEL = Column.words("model");
  static final Column CONVERSION_RATIO = Column.number("conversion_ratio", "dönüşüm oranı");
  static final Column LARGEST_DELTA = Column.number("largest_delta", "azami delta");
  static final Column CURVE = Column.words("curve", "eğri");
  static final Column FIXING_PCT = Column.number("fixing_pct", "dönem faizi");
  static final Column LEG2_CURRENCY = Column.words("leg2_currency");
  static final Column LEG2_CURVE = Column.words("leg2_curve");
  static final Column LEG2_PERIOD = Column.words("leg2_period");
  static final Column LEG2_DAY_COUNT = Column.words("leg2_day_count");
  static final Column LEG2_RATE_PCT = Column.number("leg2_rate_pct");
  static final Column LEG2_FIXING_PCT = Column.number("leg2_fixing_pct");
  static final Column LEG2_SPREAD_PCT = Column.number("leg2_spread_pct");
  static final Column LEG2_INDEX = Column.words("leg2_index");

  private static final Layout LAYOUT =
      Layout.of(ID, KIND)
          .and(
              NAME,
              Columns.CURRENCY,
              ISSUER,
              TICKER,
              ISSUE_DATE,
              ISSUE_PRICE,
              MATURITY,
              COUPON_TYPE,
              PERIOD,
              FIRST_COUPON,
              PERIOD_COUPON,
              ANNUAL_COUPON,
              DAY_COUNT,
              START,
              RATE_PCT,
              ACCRUAL,
              LISTED,
              SPREAD_PCT,
              LAG,
              INDEX,
              BASE_INDEX,
              BASE_YEAR,
              EXCHANGE,
              PRICE_PER,
              UNDERLYING,
              CONVERSION_RATIO,
              LARGEST_DELTA)
          .and(
              STRIKE,
              RIGHT,
              STYLE,
              BARRIER_TYPE,
              BARRIER,
              KNOCKED,
              REBATE,
              PAYOUT,
              PAY_AT,
              AVERAGE,
              MODEL,
              CURVE,
              FIXING_PCT)
          .and(
              LEG2_CURRENCY,
              LEG2_CURVE,
              LEG2_PERIOD,
              LEG2_DAY_COUNT,
              LEG2_RATE_PCT,
              LEG2_FIXING_PCT,
              LEG2_SPREAD_PCT,
              LEG2_INDEX);

  private InstrumentColumns() {}

  /** A release that did not know a column ignored whatever stood under its name. */
  static Layout layout(Edition edition) {
    Layout known =
        edition.has(Correction.METAL_UNITS) ? LAYOUT.and(UNIT, FINENESS, PURITY) : LAYOUT;
    if (edition.has(Correction.METAL_VOLUMES)) {
      known = known.and(BOOKED_IN);
    }
    return edition.has(Correction.ISINS)
        ? known.andIfPresent(Columns.ISIN, ASSET_CLASS).being(Layout.Trait.SPREAD_OVER_SHEETS)
        : known;
  }

  static DayCount dayCount(Row row, Column column, DayCount ifAbsent) {
    return row.has(column) ? dayCount(row, column) : ifAbsent;
  }

  static DayCount dayCount(Row row, Column column) {
    return row.parsed(
        column,
        DayCount::parse,
        "30/360, 30U/360, 30E/360, ACT/ACT-ICMA, ACT/365, ACT/364, ACT/360");
  }

  static Tenor tenor(Row row, Column column) {
    return row.parsed(column, Tenor::parse, "91D, 182D, 3M, 6M, 1Y, …");
  }

  /** The maturity, which must come after the start. */
  static LocalDate maturityAfter(Row row, @Nullable LocalDate start) {
    LocalDate maturity = row.date(MATURITY);
    if (start != null && !maturity.isAfter(start)) {
      throw row.fault(MATURITY, text("common.not-after-start", maturity, start));
    }
    return maturity;
  }
}
