package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.table.Layout.Trait;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Judges a table's rows as wholes: whether one is data at all, and all that is wrong with it. */
record RowScreening(Table table) {
  /** Whether it is a lone sentence, such as a web site shows in a table that has no rows. */
  static boolean isNotice(Row row) {
    List<String> filled = row.whole().written().stream().filter(cell -> !cell.isBlank()).toList();
    return filled.size() == 1 && filled.get(0).strip().matches("\\D+ \\D+");
  }

  /** A second header, a line of totals, or a note at the foot. */
  boolean isNoData(Row row) {
    Layout layout = table.layout();
    long named =
        layout.required().stream()
            .filter(column -> column.isCalled(Names.fold(row.raw(column))))
            .count();
    boolean dated =
        layout.required().stream()
            .anyMatch(
                column -> column.type() == Column.Type.DATE && row.raw(column).matches(".?\\d.*"));
    return named >= 2
        || repeatsHeader(row)
        || (!layout.is(Trait.OWN_TOTALS)
            && row.whole().isTotal()
            && layout.required().stream().anyMatch(column -> row.raw(column).isEmpty()))
        || (layout.is(Trait.FOOTNOTES) && !dated);
  }

  /** A long table may have its header again on each page. */
  private boolean repeatsHeader(Row row) {
    return table.layout().required().stream()
        .allMatch(
            column -> !row.raw(column).isEmpty() && row.raw(column).equals(table.heading(column)));
  }

  /**
   * Cells beyond the header mean that a separator stands inside a value, as in an unquoted 1,250.
   */
  void refuseIfMisaligned(Row row) {
    int headings = table.headings().size();
    if (row.whole().width() == headings || !table.isText()) {
      return;
    }
    if (row.whole().written().stream().skip(headings).anyMatch(cell -> !cell.isBlank())) {
      throw new Refusal(Code.BAD_ROW, text("table.more-cells-than-header"), row.origin());
    }
    if (table.isPublished()
        && row.whole().width() < table.width()
        && table.layout().required().stream()
            .anyMatch(column -> table.position(column) >= row.whole().width())) {
      throw new Refusal(Code.BAD_ROW, text("common.short-row"), row.origin());
    }
  }

  /** The fault that stopped the row, and those of its other numbers and dates. */
  List<Finding> allFaults(Row row, Refusal first) {
    Set<Finding> faults = new LinkedHashSet<>();
    first.findings().forEach(finding -> faults.add(finding.orAt(row.origin())));
    for (Column column : table.layout().columns()) {
      try {
        if (column.isNumeric()) {
          row.optionalNumber(column);
        } else if (column.type() == Column.Type.DATE) {
          row.optionalDate(column);
        }
      } catch (Refusal another) {
        faults.addAll(another.findings());
      }
    }
    return List.copyOf(faults);
  }
}
