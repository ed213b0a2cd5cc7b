package dev.rayic.fund;

import dev.rayic.core.Decimals;
import dev.rayic.core.Origin;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A fund's lots in the order of their rows. They are kept by column, since a whole market has
 * millions, and cannot be changed.
 */
public final class Positions extends AbstractList<Position> {
  /** The lots from an index on stand on one sheet. */
  private record Run(int from, Origin sheet) {}

  /** They only grow, so any number of lists can share their first lots. */
  static final class Columns {
    private final List<String> instruments = new ArrayList<>();
    private final Decimals quantities = new Decimals(AT_FIRST);
    private final List<Run> runs = new ArrayList<>(1);
    private final NavigableMap<Integer, Position> dated = new TreeMap<>();
    private int[] rows = new int[AT_FIRST];

    void add(Position lot) {
      int index = instruments.size();
      if (index == rows.length) {
        rows = Arrays.copyOf(rows, 2 * index);
      }
      if (index == 0 || !runs.get(runs.size() - 1).sheet().isOnSheetOf(lot.origin())) {
        runs.add(new Run(index, lot.origin()));
      }
      if (lot.tradeDate() != null || lot.tradePrice() != null) {
        dated.put(index, lot);
      }
      rows[index] = lot.origin().row();
      quantities.add(lot.quantity());
      instruments.add(lot.instrument());
    }

    private Position undated(int index) {
      int run = runs.size() - 1;
      while (runs.get(run).from() > index) {
        run--;
      }
      Origin origin = runs.get(run).sheet().atRow(rows[index]);
      return new Position(instruments.get(index), quantities.get(index), null, null, origin);
    }
  }

  private static final int AT_FIRST = 16;

  private final Columns columns;
  private final int size;

  Positions(Columns columns) {
    this.columns = columns;
    this.size = columns.instruments.size();
  }

  @Override
  public Position get(int index) {
    Objects.checkIndex(index, size);
    Position dated = columns.dated.isEmpty() ? null : columns.dated.get(index);
    return dated != null ? dated : columns.undated(index);
  }

  @Override
  public int size() {
    return size;
  }

  /** The lots that have a trade date or a trade price. */
  public Collection<Position> dated() {
    return Collections.unmodifiableCollection(columns.dated.headMap(size).values());
  }
}
