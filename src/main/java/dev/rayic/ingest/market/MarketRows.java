package dev.rayic.ingest.market;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.market.Source;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands one table's rows to its format, and what comes of them to the file's collector. */
final class MarketRows {
  private final TableFormat format;
  private final MarketFileCollector collector;

  /** A source's file has arrived for a day even if none of its rows has a price. */
  private final boolean daily;

  /** One for all the rows, of which a history has a million. */
  private final Consumer<Observation> taker = this::take;

  private LocalDate date = LocalDate.MIN;

  MarketRows(TableFormat format, MarketFileCollector collector) {
    this.format = format;
    this.collector = collector;
    this.daily = Source.isDaily(format.topic());
  }

  void readAll(Table table) {
    // Each row is its own owner, since the collector needs every flaw, and has a lower limit.
    table.each(
        this::read,
        Row::number,
        (row, faults) -> collector.flaw(format.topic(), format.owner(row), dateIfAny(row), faults));
  }

  private void read(Row row) {
    if (format.isBlank(row)) {
      return;
    }
    date = format.date(row);
    if (daily) {
      collector.covers(format.topic(), date);
    }
    format.read(row, date, taker);
  }

  private void take(Observation found) {
    if (daily && found.getClass() == format.topic() && found.date().equals(date)) {
      collector.add(found);
    } else {
      collector.take(found);
    }
  }

  private @Nullable LocalDate dateIfAny(Row row) {
    try {
      return format.date(row);
    } catch (Refusal refusal) {
      return null;
    }
  }
}
