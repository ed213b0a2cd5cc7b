package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.correction.Order;
import dev.rayic.correction.Orders;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A table of the investors' orders, for a correction. Any fault in it stops the command. */
public final class OrdersReader {
  private static final Column DATE =
      Column.date("date", "valuation_date", "değerleme tarihi", "değerleme günü")
          .orElse("tarih", "işlem tarihi");

  private static final Column UNITS =
      Column.amount("units", "pay sayısı", "pay adedi", "katılma payı adedi")
          .orElse("adet", "pay", "miktar", "quantity");
  private static final Column CLASS = BookColumns.CLASS.orElse("pay sınıfı", "sınıf");
  private static final Column DEALT_PRICE =
      Column.number("dealt_price", "işlem fiyatı").inAnyCurrency();
  private static final Layout LAYOUT =
      Layout.of(DATE, Columns.FUND, JournalColumns.INVESTOR, UNITS)
          .and(CLASS, DEALT_PRICE, BookColumns.SIDE);

  private OrdersReader() {}

  /** {@code noted} hears of the columns that are passed over. */
  public static Orders read(String name, byte[] bytes, StaticData data, Consumer<Text> noted) {
    Map<Map.Entry<LocalDate, String>, List<Order>> orders = new HashMap<>();
    List<Finding> faults = new ArrayList<>();
    try {
      for (Table table :
          Tables.all(
              name,
              new FileContent(bytes),
              NumberAndDateStyle.ofOwn(name, data.input()),
              List.of(LAYOUT))) {
        table.each(
            row ->
                orders
                    .computeIfAbsent(
                        Map.entry(date(row, data), Columns.knownFund(row, data.funds().keySet())),
                        any -> new ArrayList<>())
                    .add(order(row)),
            (row, found) -> faults.addAll(found));
        if (!table.header().unused().isEmpty()) {
          noted.accept(
              text(
                  "{0}: {1}",
                  table.file(),
                  text("books.unused-columns", String.join(", ", table.header().unused()))));
        }
      }
    } catch (Refusal refusal) {
      refusal.findings().forEach(fault -> faults.add(fault.orAt(Origin.of(name))));
    }
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
    return (date, fundKey) -> Optional.of(orders.getOrDefault(Map.entry(date, fundKey), List.of()));
  }

  private static LocalDate date(Row row, StaticData data) {
    LocalDate date = row.date(DATE);
    if (!data.calendar().isBusinessDay(date)) {
      throw row.fault(DATE, text("correction.order-on-holiday", date));
    }
    return date;
  }

  private static Order order(Row row) {
    return new Order(
        row.code(JournalColumns.INVESTOR),
        Names.key(row.words(CLASS)),
        TradesReader.signed(row.number(UNITS), row),
        row.optionalPositive(DEALT_PRICE),
        row.origin());
  }
}
