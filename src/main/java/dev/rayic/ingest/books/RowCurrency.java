package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Denomination;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.UnitNote;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The currency that a row of the books is in. */
final class RowCurrency {
  private static final Pattern FOREIGN_WORD =
      Pattern.compile("(?iU)\\b(USD|EUR|GBP|CHF|JPY|dolar|avro|euro|sterlin|döviz)\\b|[$€£]");
  private static final Pattern METAL_ACCOUNT =
      Pattern.compile(
          "(?iU)\\b(alt[ıi]n|gümüş|platin|paladyum|gold|silver) (hesab|depo|mevduat|account)");

  private RowCurrency() {}

  /** A row with no currency is in lira, unless something in it speaks of another. */
  static String of(Row row, Column figure) {
    Optional<String> stated = row.denomination(figure).stated();
    String currency = stated.orElse(Currencies.LIRA);
    if (row.has(Columns.CURRENCY)) {
      return currency;
    }
    for (String cell : row.whole().filled()) {
      if (speaksOfAnother(row, cell, currency)) {
        throw unstated(row, cell);
      }
    }
    return currency;
  }

  static Refusal unstated(Row row, String words) {
    return row.fault(Columns.CURRENCY, text("books.row-needs-currency", words));
  }

  private static boolean speaksOfAnother(Row row, String cell, String currency) {
    boolean inLira = currency.equals(Currencies.LIRA);
    if ((inLira && FOREIGN_WORD.matcher(cell).find())
        || (Currencies.isIso(cell)
            && !cell.equals(currency)
            && row.whole().unread().containsValue(cell))) {
      return true;
    }
    if (!row.isReadWith(Correction.BOOKS_AS_MEANT)
        || cell.equals(row.words(Columns.FUND))
        || SheetContent.isNumber(cell)) {
      return false;
    }
    UnitNote note = UnitNote.ofHeading(cell);
    return note.namesOtherThan(currency)
        || (inLira
            ? METAL_ACCOUNT.matcher(cell).find()
            : note.currencies().contains(Currencies.LIRA));
  }

  /** The board's price is in its instrument's currency, so a row may name no other. */
  static void refuseIfPriceIsNotOf(String key, Instruments instruments, Row row) {
    refuseIfNotOf(key, instruments, row, Columns.PRICE);
    if (row.has(Columns.CURRENCY)) {
      String currency = instruments.find(key).map(Instrument::currency).orElse(Currencies.LIRA);
      if (!row.currency(Columns.CURRENCY).equals(currency)) {
        throw row.fault(Columns.CURRENCY, text("books.price-in-wrong-currency", key, currency));
      }
    }
  }

  /** A price or a quantity that shows a currency must show its instrument's. */
  static void refuseIfNotOf(String key, Instruments instruments, Row row, Column figure) {
    Denomination shown = row.denomination(figure);
    if (shown.isShown()) {
      Instrument instrument = instruments.find(key).orElse(null);
      String currency = instrument == null ? Currencies.LIRA : instrument.currency();
      shown.refuseUnlessIn(
          instrument instanceof Contract contract && figure == Columns.QUANTITY
              ? List.of(currency, contract.underlying())
              : List.of(currency));
    }
  }
}
