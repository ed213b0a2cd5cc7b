package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/**
 * Borsa İstanbul's index files: the TLREF and TLREFK indices, daily or as a history. Another index
 * keeps its own code.
 */
final class IndexCloses extends SimpleFormat {
  private static final Column CODE =
      Column.words("ENDEKS KODU", "INDEX CODE", "Endeks Kodu / Index Code");

  private final Column close;

  private IndexCloses(Column date, Column close, Layout layout) {
    super(
        SeriesPoint.class,
        date,
        CODE,
        layout.being(Trait.PUBLISHED, Trait.DAY_FIRST, Trait.FOOTNOTES));
    this.close = close;
  }

  static IndexCloses daily() {
    Column date = Column.date("TARIH", "DATE");
    Column close = Column.number("KAPANIS", "CLOSING VALUE");
    return new IndexCloses(date, close, Layout.of(date, CODE, close));
  }

  /** A history may have no code, and is then TLREFK's only if its file's name says so. */
  static IndexCloses history() {
    Column date = Column.date("Tarih (GG.AA.YYYY) / Date (DD.MM.YYYY)");
    Column close = Column.number("Kapanış Değeri / Closing Value");
    return new IndexCloses(date, close, Layout.of(date, close).and(CODE));
  }

  @Override
  public String owner(Row row) {
    String code =
        super.owner(row).isEmpty() ? row.table().style().overnightIndex() : super.owner(row);
    return code.contains("TLREF")
        ? (code.contains("TLREFK") ? "TLREFK" : "TLREF") + "-INDEX"
        : code;
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    BigDecimal value = row.price(close);
    if (value != null) {
      out.accept(new SeriesPoint(owner(row), date, row.origin(), value));
    }
  }
}
