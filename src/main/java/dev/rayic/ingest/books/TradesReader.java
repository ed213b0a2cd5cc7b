package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Trade;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Rows in the columns of trades.csv. */
public final class TradesReader {
  private TradesReader() {}

  static Trade trade(String instrument, Row row) {
    BigDecimal amount = row.optionalNumber(Columns.AMOUNT);
    return new Trade(
        instrument,
        row.number(Columns.QUANTITY),
        row.number(Columns.PRICE),
        amount == null || amount.signum() == 0 ? null : amount.abs(),
        row.origin());
  }

  /** A file of trades that are proposed for one fund. Any fault in it stops the command. */
  public static List<Trade> proposed(String name, byte[] bytes, String fundKey, StaticData data) {
    List<Trade> trades = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    InstrumentCodes codes = new InstrumentCodes(new DayBooks(data, LocalDate.EPOCH, unused -> {}));
    try {
      for (Table table :
          Tables.all(
              name,
              new FileContent(bytes),
              NumberAndDateStyle.ofOwn(name, data.input()),
              List.of(BookKind.TRADES.layout(data.edition()).being()))) {
        table.each(
            row -> {
              if (!table.has(Columns.FUND) || row.key(Columns.FUND).equals(fundKey)) {
                trades.add(trade(codes.key(row), row));
              }
            },
            (row, found) -> faults.addAll(found));
      }
    } catch (Refusal refusal) {
      refusal.findings().forEach(fault -> faults.add(fault.orAt(Origin.of(name))));
    }
    if (faults.isEmpty() && trades.isEmpty()) {
      throw new SetupException(
          text("{0} has no trade of {1}. Check its fund column.", name, fundKey));
    }
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
    return trades;
  }
}
