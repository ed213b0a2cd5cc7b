package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.function.Consumer;

/** A market table: its columns, and how a row becomes observations. */
interface TableFormat {
  Layout layout();

  Class<? extends Observation> topic();

  /** The format for one table, if its rows can only be read after a look at all of them. */
  default TableFormat forTable(Table table, MarketFileCollector collector) {
    return this;
  }

  /** Whether a row says nothing at all, as a vendor's row for a security with no data. */
  default boolean isBlank(Row row) {
    return false;
  }

  LocalDate date(Row row);

  /** The key that a row concerns, told without failing; "" if it cannot be told. */
  String owner(Row row);

  void read(Row row, LocalDate date, Consumer<Observation> out);
}
