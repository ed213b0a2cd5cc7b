package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.MappingHints;
import dev.rayic.ingest.table.Table;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that only the books have. */
final class BookColumns {
  static final Column TRADE_PRICE = Column.number("trade_price", "işlem fiyatı").inAnyCurrency();
  static final Column VALUE_DATE = Column.date("value_date", "valör", "valör tarihi");
  static final Column TYPE =
      Column.words("type", "tür", "tip", "hesap türü").orElse("kalem", "item", "hesap", "açıklama");
  static final Column DESCRIPTION = Column.words("description", "açıklama").orElse("hesap adı");
  static final Column UNITS =
      Column.amount("units", "pay sayısı", "pay adedi", "tedavüldeki pay sayısı")
          .orElse(
              "katılma payı sayısı",
              "dolaşımdaki pay sayısı",
              "tedavüldeki pay adedi",
              "toplam pay sayısı");
  static final Column CLASS = Column.words("class", "grup", "pay grubu");
  static final Column REASON = Column.words("reason", "gerekçe", "neden");
  static final Column COUNTERPARTY = Column.words("counterparty", "karşı taraf");
  static final Column DECISION = Column.words("decision", "karar", "karar no");
  static final Column SIDE =
      Column.words(
              "side", "yön", "işlem yönü", "alış/satış", "alım/satım", "al/sat", "a/s", "buy/sell")
          .orElse("işlem", "işlem türü", "işlem tipi", "emir", "direction");
  static final Column POSITION_SIDE =
      Column.words(
              "side",
              "yön",
              "pozisyon yönü",
              "uzun/kısa",
              "kısa/uzun",
              "long/short",
              "u/k",
              "k/u",
              "l/s")
          .orElse(
              "işlem yönü", "alış/satış", "alım/satım", "al/sat", "a/s", "buy/sell", "direction");

  /** What the ledger itself makes of a lot. */
  static final Column OWN_VALUE =
      Column.money("value", "toplam değer", "toplam değeri")
          .orElse(
              "rayiç değer",
              "rayiç değeri",
              "piyasa değeri",
              "değer",
              "market value",
              "total value");

  /** What a deal pays at its maturity. */
  static final Column RETURNED =
      Column.money("amount_returned", "net dönüş tutarı")
          .orElse("dönüş tutarı", "vade sonu tutarı");

  /**
   * It may be the day of the books, or each row's own. Both dates are read as words, so that they
   * have no say in how the file's other dates are read.
   */
  static final Column DATE = Column.words("date", "tarih");

  static final Column VALUATION_DATE =
      Column.words(
          "valuation_date",
          "değerleme tarihi",
          "değerleme günü",
          "portföy tarihi",
          "bakiye tarihi");

  /** What KAP's reports and our own show beside the books, and a run works out for itself. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "|no|sira(no)?|(fon|kiymet)?(adi|ad|unvani)|aciklama|not(lar|es?)?|name(orissuer)?|tanim(yadaihracci)?|(rayic|toplam|piyasa)?deger[i]?(tl|usd)?|value(tl|usd)?|(birim)?(alis)?fiyati?|(unit)?price|payfiyati|maliyet|(vadeye)?kalangun|daysleft|icverim|yield(pct)?|weight(pct)?|oran|agirlik|grup|toplamf[pt]dgore|faizodemesayisi|iciskontoorani|borsasozlesmeno|repoteminattutari|netdonustutari|gunlukbrdeger|tl|usd|parabirimi|currency|fxrate|accrued|rule|source(date|row)?|assetclass");

  /** The account of a balance. Its description stands in where it has none. */
  static final Column BALANCE_ACCOUNT = Column.words("account", "hesap kodu", "alt hesap");

  static final Column COST =
      Column.amount("cost", "maliyet", "toplam maliyet", "maliyet tutarı").inAnyCurrency();

  static final Column UNIT_COST =
      Column.number("unit_cost", "birim maliyet", "ortalama maliyet", "average cost")
          .inAnyCurrency();

  private BookColumns() {}

  static boolean isDerived(String heading) {
    return DERIVED.matcher(Names.fold(heading)).matches();
  }

  /** Names a table's unused columns, and shows with one of them how to map a heading. */
  static Finding unused(Table table, String all, String heading) {
    if (MappingHints.carriesAUnit(heading)) {
      return Finding.warning(
          Code.UNUSED_COLUMN,
          text("{0} {1}", text("books.unused-columns", all), MappingHints.keepTheUnit(heading)));
    }
    return Finding.warning(
        Code.UNUSED_COLUMN,
        text(
            "books.unused-columns-hint",
            all,
            Stream.concat(table.layout().optional().stream(), table.layout().incidental().stream())
                .filter(column -> !table.has(column))
                .map(Column::name)
                .collect(Collectors.joining(", ")),
            InputMappings.line(InputMappings.HEADINGS, heading, InputMappings.IGNORE)));
  }
}
