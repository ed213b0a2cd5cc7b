package dev.rayic.ingest.table;

/** The columns that several of the users' tables share. */
public final class Columns {
  public static final Column DATE = Column.date("date", "tarih");
  public static final Column FUND = Column.words("fund", "fon", "fon kodu", "fund code");
  public static final Column INSTRUMENT =
      Column.words(
          "instrument",
          "kıymet",
          "kıymet kodu",
          "menkul kıymet",
          "enstrüman",
          "varlık",
          "varlık kodu");
  public static final Column QUANTITY =
      Column.amount("quantity", "nominal", "nominal değer", "nominal değeri", "miktar", "adet");
  public static final Column AMOUNT = Column.amount("amount", "tutar", "bakiye");
  public static final Column PRICE = Column.number("price", "fiyat");
  public static final Column CURRENCY =
      Column.words("currency", "para birimi", "döviz", "döviz cinsi", "CRNCY");
  public static final Column TRADE_DATE = Column.date("trade_date", "işlem tarihi");

  private Columns() {}
}
