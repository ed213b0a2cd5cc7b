package dev.rayic.valuation.portfolio;

import dev.rayic.core.Decimals;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.util.AbstractList;
import java.util.List;

/** A fund's lines, kept by column, since a whole market has millions. */
final class CompactLines extends AbstractList<Line> {
  private final Price[] prices;
  private final Conversion[] conversions;
  private final Decimals quantities;
  private final Decimals values;
  private final int[] rows;

  CompactLines(List<Line> lines) {
    prices = new Price[lines.size()];
    conversions = new Conversion[lines.size()];
    quantities = new Decimals(lines.size());
    values = new Decimals(lines.size());
    rows = new int[lines.size()];
    for (int i = 0; i < rows.length; i++) {
      Line line = lines.get(i);
      prices[i] = line.price();
      conversions[i] = line.conversion();
      quantities.add(line.quantity());
      values.add(line.value());
      rows[i] = line.row();
    }
  }

  @Override
  public Line get(int index) {
    return new Line(
        prices[index], quantities.get(index), conversions[index], values.get(index), rows[index]);
  }

  @Override
  public int size() {
    return rows.length;
  }
}
