package dev.rayic.ingest.books;

import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Row;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one kind of table into entries of the books. */
interface BookRows {
  /** Adds a row of data to a fund's book, and gives the figure that a total adds up. */
  BigDecimal read(String fund, Row row);

  /**
   * A short way for a row that differs from the one just read only in its subject and its figure.
   * It gives the figure, or null if the row must go the usual way.
   */
  default @Nullable BigDecimal readLikeLast(Row row) {
    return null;
  }

  /** Whether a row is data, where the kind of table knows better than {@link Captions}. */
  default Captions.Role role(Row row, Captions.Role usual, TotalRows totals) {
    return usual;
  }

  /** A new table starts, or a row that is no data has been passed. */
  default void passed(@Nullable Row caption) {}

  /** Tells a row's subject from the fund's others. */
  default String subject(Row row, Column column) {
    return row.owner(column);
  }

  default void addTo(TotalRows totals, String fund, Row row, BigDecimal figure) {
    totals.add(fund, figure.doubleValue(), false, true);
  }

  /** Every table of the kind has been read. */
  default void finish() {}
}
