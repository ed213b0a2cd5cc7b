package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import java.util.Set;

/** The columns that several of the users' tables share. */
public final class Columns {
  public static final Column DATE = Column.date("date", "tarih");
  public static final Column FUND =
      Column.words("fund", "fon", "fon kodu", "fund code").orElse("portföy kodu");
  public static final Column INSTRUMENT =
      Column.words(
              "instrument",
              "kıymet",
              "kıymet kodu",
              "menkul kıymet",
              "enstrüman",
              "varlık",
              "varlık kodu")
          .orElse(
              "menkul kıymet kodu",
              "menkul kodu",
              "hisse kodu",
              "pay kodu",
              "işlem kodu",
              "borsa kodu",
              "sembol",
              "kod",
              "code",
              "hisse",
              "menkul",
              "isin",
              "isin kodu",
              "isin code");
  public static final Column ISIN = Column.words("isin", "isin kodu", "isin code");
  public static final Column QUANTITY =
      Column.amount("quantity", "nominal", "nominal değer", "nominal değeri", "miktar", "adet")
          .orElse("nominal / adet", "adet / nominal", "nominal tutar", "lot")
          .inAnyCurrency();
  public static final Column AMOUNT =
      Column.money("amount", "tutar", "bakiye").orElse("tutarı", "tl");
  public static final Column PRICE =
      Column.number("price", "fiyat")
          .orElse("birim fiyat", "günlük br değer", "günlük birim değer")
          .inAnyCurrency();
  public static final Column CURRENCY =
      Column.words("currency", "para birimi", "döviz", "döviz cinsi", "CRNCY")
          .orElse("döviz kodu", "döviz türü", "para cinsi");
  public static final Column TRADE_DATE = Column.date("trade_date", "işlem tarihi");
  public static final Column DEBIT_OR_CREDIT =
      Column.words(
              "debit_credit",
              "b/a",
              "a/b",
              "borç/alacak",
              "alacak/borç",
              "d/c",
              "c/d",
              "dr/cr",
              "cr/dr",
              "credit/debit")
          .orElse("bakiye yönü", "bakiye b/a");
  public static final Column DEBIT =
      Column.money("debit", "borç bakiye", "borç bakiyesi", "bakiye borç")
          .orElse("borç", "borç tutarı", "borç toplamı");
  public static final Column CREDIT =
      Column.money("credit", "alacak bakiye", "alacak bakiyesi", "bakiye alacak")
          .orElse("alacak", "alacak tutarı", "alacak toplamı");

  private Columns() {}

  /** The key in a row's fund column, which must be one of funds.yml. */
  public static String knownFund(Row row, Set<String> funds) {
    String fund = row.key(FUND);
    if (!funds.contains(fund)) {
      throw row.fault(FUND, text("common.unknown-fund", fund, Names.nearest(fund, funds)));
    }
    return fund;
  }
}
