package dev.rayic.ingest.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The number formats of the cells that a sheet has given so far. A column seldom changes its
 * format, so only the changes are kept.
 */
final class CellFormats {
  private static final class Changes {
    private final List<String> formats = new ArrayList<>();
    private int[] rows = new int[4];
    private int lastRow;
  }

  private final List<Changes> columns = new ArrayList<>();

  /** A column's cells come from the top down. One that an earlier reading noted is passed over. */
  void note(int row, int column, String format) {
    while (columns.size() <= column) {
      columns.add(new Changes());
    }
    Changes changes = columns.get(column);
    if (row > changes.lastRow) {
      if (row > changes.lastRow + 1) {
        change(changes, changes.lastRow + 1, "");
      }
      change(changes, row, format);
      changes.lastRow = row;
    }
  }

  private static void change(Changes changes, int row, String format) {
    int count = changes.formats.size();
    if (!format.equals(count == 0 ? "" : changes.formats.get(count - 1))) {
      if (count == changes.rows.length) {
        changes.rows = Arrays.copyOf(changes.rows, 2 * count);
      }
      changes.rows[count] = row;
      changes.formats.add(format);
    }
  }

  String at(int row, int column) {
    if (column < 0 || column >= columns.size() || row > columns.get(column).lastRow) {
      return "";
    }
    Changes changes = columns.get(column);
    int found = Arrays.binarySearch(changes.rows, 0, changes.formats.size(), row);
    int change = found >= 0 ? found : -found - 2;
    return change < 0 ? "" : changes.formats.get(change);
  }
}
