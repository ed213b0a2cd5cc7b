package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Borsa İstanbul's equity bulletin, thbYYYYMMDD1.csv. */
final class EquityBulletin extends SimpleFormat {
  private static final Column DATE = Column.date("TARIH", "TRADE DATE");
  private static final Column CODE = Column.words("ISLEM KODU", "INSTRUMENT SERIES CODE");
  private static final Column NAME = Column.words("BULTEN ADI", "INSTRUMENT NAME");
  private static final Column CLOSING_SESSION =
      Column.number("KAPANIS SEANSI FIYATI", "CLOSING SESSION PRICE");
  private static final Column AVERAGE = Column.number("A.O.F", "VWAP");
  private static final Column CLOSE = Column.number("KAPANIS FIYATI", "CLOSING PRICE");
  private static final Column PREVIOUS_CLOSE =
      Column.number("ONCEKI KAPANIS FIYATI", "PREVIOUS LAST PRICE");
  private static final Column VOLUME = Column.amount("TOPLAM ISLEM ADEDI", "TOTAL TRADED VOLUME");
  private static final Column SUSPENDED = Column.words("GECICI DURDURMA", "SUSPENDED");
  private static final Column ACTION = Column.words("OZSERMAYE HALI", "CORPORATE ACTION");

  private static final Column LOW = Column.words("EN DUSUK FIYAT", "LOWEST PRICE");
  private static final Column HIGH = Column.words("EN YUKSEK FIYAT", "HIGHEST PRICE");

  EquityBulletin() {
    super(
        EquityRow.class,
        DATE,
        CODE,
        Layout.of(DATE, CODE, CLOSING_SESSION, AVERAGE, PREVIOUS_CLOSE)
            .and(NAME, CLOSE, VOLUME, SUSPENDED, ACTION, LOW, HIGH)
            .being(Trait.PUBLISHED));
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    out.accept(
        new EquityRow(
            row.key(CODE),
            date,
            row.origin(),
            row.words(NAME),
            row.price(CLOSING_SESSION),
            row.price(AVERAGE),
            row.price(CLOSE),
            row.price(PREVIOUS_CLOSE),
            row.price(VOLUME),
            row.words(SUSPENDED).startsWith("1"),
            actions(row.words(ACTION)),
            row.hint(LOW),
            row.hint(HIGH)));
  }

  /** A spreadsheet saves 03 as 3. */
  private static String actions(String cell) {
    return cell.isEmpty()
        ? cell
        : Arrays.stream(cell.split("-"))
            .map(code -> code.strip().replaceFirst("[.,]0+$", ""))
            .filter(code -> !code.matches("0*"))
            .map(code -> code.length() == 1 ? "0" + code : code)
            .collect(Collectors.joining("-"));
  }
}
