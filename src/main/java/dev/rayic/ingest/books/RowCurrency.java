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
import dev.rayic.instrument.Metal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The currency that a row of the books is in. */
final class RowCurrency {
  private static final Pattern FOREIGN_WORD =
      Pattern.compile("(?iU)\\b(USD|EUR|GBP|CHF|JPY|dolar|avro|euro|sterlin|döviz)\\b|[$€£]");

  private RowCurrency() {}

  /** A row with no currency is in lira, unless something in it speaks of another. */
  static String of(Row row, Column figure) {
    Optional<String> stated = row.denomination(figure).stated();
    String currency = inGramsIfMetal(row, figure, stated.orElse(Currencies.LIRA));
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

  /** An amount in a metal is grams, so a row that speaks of ounces or kilograms is refused. */
  static String inGramsIfMetal(Row row, Column figure, String currency) {
    if (Metal.Symbol.ofCurrency(currency).isPresent()) {
      row.denomination(figure).refuseUnlessWeighedIn(Metal.Unit.GRAM);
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
        || SheetContent.isNumber(cell)
        || cell.chars().allMatch(c -> c >= '-' && c <= '9')) {
      return false;
    }
    UnitNote note = UnitNote.ofHeading(cell);
    return note.namesOtherThan(currency)
        || (!inLira && note.currencies().contains(Currencies.LIRA));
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

  /** A price or a quantity that shows a currency or a weight must show its instrument's. */
  static void refuseIfNotOf(String key, Instruments instruments, Row row, Column figure) {
    Denomination shown = row.denomination(figure);
    if (!shown.isShown()) {
      return;
    }
    Instrument instrument = instruments.find(key).orElse(null);
    String currency =
        inGramsIfMetal(row, figure, instrument == null ? Currencies.LIRA : instrument.currency());
    List<String> allowed = new ArrayList<>(List.of(currency));
    if (instrument instanceof Metal metal && figure != Columns.AMOUNT) {
      shown.refuseUnlessWeighedIn(metal.unit());
      allowed.add(metal.symbol().name());
    } else if (instrument instanceof Contract contract && figure == Columns.QUANTITY) {
      allowed.add(contract.underlying());
    }
    shown.refuseUnlessIn(allowed);
  }
}
