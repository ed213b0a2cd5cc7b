package dev.rayic.ingest.market;

import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.OpeningPrice;
import java.time.LocalDate;
import java.util.function.Consumer;

/** The user's table of last trades from before the first bulletin on file. */
final class OpeningPrices extends SimpleFormat {

  OpeningPrices() {
    super(
        OpeningPrice.class,
        Columns.DATE,
        Columns.INSTRUMENT,
        Layout.of(Columns.DATE, Columns.INSTRUMENT, Columns.PRICE));
  }

  @Override
  public void read(Row row, LocalDate date, Consumer<Observation> out) {
    out.accept(
        new OpeningPrice(
            row.key(Columns.INSTRUMENT), date, row.origin(), row.positive(Columns.PRICE)));
  }
}
