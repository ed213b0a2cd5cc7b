package dev.rayic.ingest.table;

import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A row of a user's table as it is read, however its file writes it.
 *
 * @param cells those that are filled, by their columns' names. A number has a decimal point, and a
 *     % before it if it was written with one. A date is ISO's. Either has a question mark after it
 *     if it cannot be read.
 */
public record PlainEntry(Origin origin, Map<String, String> cells) {
  /** From every sheet of a file that holds the table. It refuses a file that cannot be read. */
  public static List<PlainEntry> all(Inputs inputs, String path, Settings input, Layout layout) {
    List<PlainEntry> entries = new ArrayList<>();
    Consumer<Row> add = row -> entries.add(of(row));
    Tables.each(inputs, path, input, layout, table -> table.eachAsWritten(add));
    return entries;
  }

  static PlainEntry of(Row row) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Column column : row.table().layout().all()) {
      if (!row.raw(column).isEmpty()) {
        cells.put(column.name(), plain(row, column));
      }
    }
    return new PlainEntry(row.origin(), cells);
  }

  private static String plain(Row row, Column column) {
    try {
      return switch (column.type()) {
        case TEXT -> row.words(column);
        case DATE -> row.date(column).toString();
        case NUMBER, AMOUNT -> cell(row.number(column), row.words(column).contains("%"));
      };
    } catch (Refusal unreadable) {
      return Row.shown(row.raw(column)) + " ?";
    }
  }

  /** A number as a cell of an entry. */
  public static String cell(BigDecimal number, boolean percent) {
    return (percent ? "%" : "") + number.stripTrailingZeros().toPlainString();
  }

  /** Empty if it is not filled. */
  public String get(String column) {
    return cells.getOrDefault(column, "");
  }
}
