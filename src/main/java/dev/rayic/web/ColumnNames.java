package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Layout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns of the user's tables, as a list names them for the reader. */
final class ColumnNames {
  /** Those of the books, where no form has a field for them, or its label would be too narrow. */
  private static final Map<String, Text> OF_BOOKS =
      Choices.ordered(
          Map.entry("ignore", text("terms.not-to-be-read")),
          Map.entry("date", text("report.date")),
          Map.entry("valuation_date", text("terms.valuation-date")),
          Map.entry("trade_date", text("terms.trade-date")),
          Map.entry("trade_price", text("terms.trade-price")),
          Map.entry("units", text("report.units")),
          Map.entry("side", text("terms.side")),
          Map.entry("debit_credit", text("terms.debit-or-credit")),
          Map.entry("debit", text("terms.debit")),
          Map.entry("credit", text("terms.credit")),
          Map.entry("value", text("terms.own-value")),
          Map.entry("amount_returned", text("terms.amount-returned")),
          Map.entry("cost", text("terms.cost")),
          Map.entry("unit_cost", text("terms.unit-cost")),
          Map.entry("counterparty", text("web.counterparty")),
          Map.entry("unit_price", text("report.unit-price")),
          Map.entry("ayar", text("terms.purity")));

  private static final Map<String, Text> ALL = all();

  private ColumnNames() {}

  private static Map<String, Text> all() {
    Map<String, Text> names = new LinkedHashMap<>(OF_BOOKS);
    Stream.concat(
            JournalFields.ALL.stream(),
            Arrays.stream(SetupTable.values()).flatMap(table -> SetupFields.of(table).stream()))
        .forEach(field -> names.putIfAbsent(field.name(), field.label()));
    return names;
  }

  static Text of(String column) {
    return ALL.getOrDefault(column, Text.verbatim(column));
  }

  /** The columns of these tables that have a name, and before them the choice of none. */
  static Map<String, Text> of(List<Layout> layouts) {
    Map<String, Text> names = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(InputMappings.IGNORE),
            layouts.stream().flatMap(layout -> layout.all().stream()).map(Column::name))
        .filter(ALL::containsKey)
        .forEach(column -> names.put(column, of(column)));
    return names;
  }
}
