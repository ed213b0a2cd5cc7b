package dev.rayic.fund;

import dev.rayic.core.Decimals;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A fund's lots, kept by column, since a whole market has millions. */
final class Positions extends AbstractList<Position> {
  private static final int AT_FIRST = 16;

  private final List<String> instruments = new ArrayList<>();
  private final Decimals quantities = new Decimals(AT_FIRST);
  private final Map<Integer, Position> withTrade = new HashMap<>(0);
  private int[] rows = new int[AT_FIRST];

  @Override
  public boolean add(Position lot) {
    int index = size();
    if (index == rows.length) {
      rows = Arrays.copyOf(rows, 2 * index);
    }
    if (lot.tradeDate() != null || lot.tradePrice() != null) {
      withTrade.put(index, lot);
    }
    rows[index] = lot.row();
    quantities.add(lot.quantity());
    return instruments.add(lot.instrument());
  }

  @Override
  public Position get(int index) {
    Position whole = withTrade.isEmpty() ? null : withTrade.get(index);
    return whole != null
        ? whole
        : new Position(instruments.get(index), quantities.get(index), null, null, rows[index]);
  }

  @Override
  public int size() {
    return instruments.size();
  }

  List<Position> withTrade() {
    return withTrade.isEmpty()
        ? List.of()
        : withTrade.values().stream().sorted(Comparator.comparingInt(Position::row)).toList();
  }
}
