package dev.rayic.ingest.table;

import dev.rayic.ingest.workbook.WorkbookFaults;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a sheet shows beyond its cells. Rows count from 1, and columns from 0.
 *
 * @param merges the cells that are merged downwards
 * @param folded the rows that a filter or a closed group hides
 * @param hidden the rows that someone has hidden by hand
 */
record SheetLayout(List<Merge> merges, BitSet folded, BitSet hidden) {
  static final SheetLayout NONE = new SheetLayout(List.of(), new BitSet(), new BitSet());

  private static final int LAST_ROW = 1 << 20;
  private static final int LAST_COLUMN = 1 << 14;

  record Merge(int column, int firstRow, int lastRow) {}

  /** Gathers a layout from a sheet's records, in whichever order they come. */
  static final class Builder {
    private final List<Merge> merges = new ArrayList<>();
    private final BitSet folded = new BitSet();
    private final BitSet hidden = new BitSet();
    private boolean filtering;

    void merge(int column, int firstRow, int lastRow) {
      if (merges.size() > LAST_ROW) {
        throw WorkbookFaults.damaged();
      }
      if (lastRow > firstRow && column < LAST_COLUMN) {
        merges.add(new Merge(column, firstRow, lastRow));
      }
    }

    void hide(int row, boolean inGroup) {
      (inGroup ? folded : hidden).set(Math.min(row, LAST_ROW + 1));
    }

    /** The file does not say which of the hidden rows the filter hides. */
    void filter() {
      filtering = true;
    }

    SheetLayout build() {
      if (filtering) {
        folded.or(hidden);
        hidden.clear();
      }
      merges.sort(Comparator.comparingInt(Merge::firstRow));
      return new SheetLayout(merges, folded, hidden);
    }
  }

  /** A visitor that is given a merged cell's value in each of its rows. */
  Grid.Visitor unmerging(Grid.Visitor visitor) {
    if (merges.isEmpty()) {
      return visitor;
    }
    Deque<Merge> ahead = new ArrayDeque<>(merges);
    Map<Integer, Map.Entry<Merge, String>> open = new HashMap<>();
    return (number, cells) -> {
      open.values().removeIf(entry -> entry.getKey().lastRow() < number);
      int width =
          Math.max(
              cells.length, open.keySet().stream().mapToInt(column -> column + 1).max().orElse(0));
      String[] filled = Arrays.copyOf(cells, width);
      Arrays.fill(filled, cells.length, width, "");
      open.forEach((column, entry) -> filled[column] = entry.getValue() + Grid.MERGED);
      while (!ahead.isEmpty() && ahead.getFirst().firstRow() <= number) {
        Merge merge = ahead.removeFirst();
        if (merge.firstRow() == number
            && merge.column() < cells.length
            && !cells[merge.column()].isEmpty()) {
          open.put(merge.column(), Map.entry(merge, cells[merge.column()]));
        }
      }
      return visitor.visit(number, filled);
    };
  }
}
