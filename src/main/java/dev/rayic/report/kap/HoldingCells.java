package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of section III while its cells are being filled, with the arithmetic of each. */
final class HoldingCells {
  private static final List<HoldingColumn> COLUMNS = List.of(HoldingColumn.values());

  private final Map<HoldingColumn, @Nullable Object> cells = new EnumMap<>(HoldingColumn.class);
  private final List<Text> steps = new ArrayList<>();

  HoldingCells(Object first) {
    cells.put(HoldingColumn.SECURITY, first);
  }

  HoldingCells put(HoldingColumn column, @Nullable Object cell) {
    cells.put(column, cell);
    return this;
  }

  HoldingCells step(Text step) {
    steps.add(step);
    return this;
  }

  HoldingCells step(HoldingColumn column, Text step) {
    return step(text("{0}: {1}", column.heading(), step));
  }

  HoldingCells share(HoldingColumn column, BigDecimal part, BigDecimal whole) {
    return put(column, KapSection.pct(part, whole, 2))
        .step(column, KapSection.pctStep(part, whole, 2));
  }

  boolean isBlank(HoldingColumn column) {
    return cells.get(column) == null || "".equals(cells.get(column));
  }

  KapSection.Row row(KapSection.Role role, @Nullable Line line) {
    return new KapSection.Row(
        role, COLUMNS.stream().<@Nullable Object>map(cells::get).toList(), steps, line);
  }
}
