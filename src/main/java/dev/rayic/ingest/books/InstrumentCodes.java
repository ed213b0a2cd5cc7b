package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Share;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the key under which the instrument of a row is looked up, whether the row names it by its
 * code, its ISIN or both.
 */
final class InstrumentCodes {
  private final DayBooks books;

  /** One string for each instrument, however many lots name it. */
  private final Map<String, String> keys = new HashMap<>();

  private final Map<String, String> isins = new HashMap<>();
  private final Map<String, String> keysByIsin = new HashMap<>();

  InstrumentCodes(DayBooks books) {
    this.books = books;
  }

  /** The ISINs that the rows have given to their codes. */
  Instruments with(Map<String, Instrument> deals) {
    return new Instruments(deals, Map.of(), List.of(), isins, keysByIsin, Map.of());
  }

  String key(Row row) {
    if (!row.has(Columns.ISIN)) {
      return key(row.code(Columns.INSTRUMENT));
    }
    String isin = withoutVendorsWords(Names.key(row.words(Columns.ISIN)));
    if (!row.has(Columns.INSTRUMENT)) {
      return key(isin);
    }
    String key = key(row.code(Columns.INSTRUMENT));
    if (!key.equals(isin)) {
      Isin.fault(isin)
          .ifPresent(
              fault ->
                  books.tell(
                      "",
                      Finding.warning(Code.BAD_ROW, row.fault(Columns.ISIN, fault).reason())
                          .about(key)
                          .at(row.origin())));
    }
    return Isin.isValid(isin) && !key.equals(isin) ? paired(row, key, isin) : key;
  }

  String key(String code) {
    String known = keys.get(code);
    if (known == null) {
      known = withoutVendorsWords(Names.key(code));
      known = Isin.looksLike(known) && books.asKept() ? byIsin(known) : known;
      keys.put(code, known);
    }
    return known;
  }

  private String withoutVendorsWords(String key) {
    String isin = Isin.inTicker(key);
    return isin.equals(key) || !books.asMeant() || books.instruments().defines(key) ? key : isin;
  }

  private String byIsin(String isin) {
    return books.instruments().defines(isin)
        ? isin
        : books.instruments().keysByIsin().getOrDefault(isin, keysByIsin.getOrDefault(isin, isin));
  }

  private String paired(Row row, String key, String isin) {
    Instruments listed = books.instruments();
    if (!listed.defines(key)
        && !Isin.looksLike(key)
        && (listed.keysByIsin().containsKey(isin) || Isin.isTurkishDebt(isin))) {
      String known = byIsin(isin);
      // A bond's row may have any words for a code, but a share's code must be its ISIN's.
      if (!(listed.rows().get(known) instanceof Share) || Share.spellings(key).contains(known)) {
        return known;
      }
      throw mismatch(row, key, isin, known);
    }
    String other = listed.isinOf(key).isEmpty() ? isins.putIfAbsent(key, isin) : listed.isinOf(key);
    if (other != null && !other.equals(isin)) {
      throw mismatch(row, key, isin, other);
    }
    keysByIsin.putIfAbsent(isin, key);
    return key;
  }

  private static Refusal mismatch(Row row, String key, String isin, String other) {
    return row.fault(Columns.ISIN, text("books.code-isin-mismatch", key, isin, other));
  }
}
