package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.table.Layout.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows below a header. Every row is tried, so that all of a file's faults are reported at once.
 */
public final class Table {

  private final String file;
  private final Grid grid;
  private final Layout layout;
  private final NumberAndDateStyle style;
  private final int headerRow;
  private final List<String> header;

  /** The layout's column at each place of the header that has one. */
  private final @Nullable Column[] columns;

  private final List<Column> members = new ArrayList<>();
  private final CellReader cells;
  private final boolean published;
  private final boolean vendorBlanks;

  Table(
      String file,
      Grid grid,
      Layout layout,
      NumberAndDateStyle style,
      int headerRow,
      List<String> header) {
    this.file = file;
    this.grid = grid;
    this.layout = layout;
    this.style = style;
    this.headerRow = headerRow;
    this.header = header.stream().map(String::strip).toList();
    this.columns = new Column[header.size()];
    this.published = layout.is(Trait.PUBLISHED);
    this.vendorBlanks = layout.is(Trait.VENDOR_BLANKS);
    this.cells = new CellReader(this, grid, style);
  }

  public Layout layout() {
    return layout;
  }

  public NumberAndDateStyle style() {
    return style;
  }

  public boolean has(Column column) {
    return position(column) >= 0;
  }

  /** The columns of the layout's {@link Column#family}, each named by its header. */
  public List<Column> members() {
    return members;
  }

  List<String> header() {
    return header;
  }

  public void each(Consumer<Row> read, BiConsumer<Row, List<Finding>> faulty) {
    findColumns();
    Row[] last = new Row[1];
    boolean[] several = {false};
    // A row is read when the next one is seen, because the last may turn out to be cut off.
    scanBody(
        (number, values) -> {
          if (last[0] != null) {
            readRow(last[0], read, faulty);
            several[0] = true;
          }
          last[0] = new Row(this, number, values);
          return true;
        });
    if (last[0] != null && (several[0] || !published || !last[0].isNotice())) {
      if (last[0].width() < width()
          && grid.endsAbruptly()
          && !isNoData(last[0])
          && (layout.is(Trait.PUBLISHED)
              || layout.required().stream()
                  .anyMatch(column -> position(column) >= last[0].width()))) {
        throw new Refusal(
            Code.BAD_FILE,
            text("The file is cut off: it ends in the middle of this row. Fetch or save it again."),
            last[0].origin());
      }
      readRow(last[0], read, faulty);
    }
    cells.refuseIfUnsafe();
  }

  /**
   * A first pass over the rows that can be read. Their faults are left for {@link #each} to report.
   */
  public void preview(Consumer<Row> read) {
    each(read, (row, faults) -> {});
  }

  private void readRow(Row row, Consumer<Row> read, BiConsumer<Row, List<Finding>> faulty) {
    try {
      row.refuseIfMisaligned();
      read.accept(row);
    } catch (Refusal refusal) {
      if (!isNoData(row)) {
        if (refusal.findings().get(0).code() == Code.BAD_FILE) {
          throw refusal;
        }
        faulty.accept(row, row.allFaults(refusal));
      }
    }
  }

  /** A second header, a line of totals, or a note at the foot. */
  private boolean isNoData(Row row) {
    long named =
        layout.required().stream()
            .filter(column -> column.isCalled(Names.fold(row.raw(column))))
            .count();
    boolean dated =
        layout.required().stream()
            .anyMatch(
                column -> column.type() == Column.Type.DATE && row.raw(column).matches(".?\\d.*"));
    return named >= 2
        || (row.isTotal()
            && layout.required().stream().anyMatch(column -> row.raw(column).isEmpty()))
        || (layout.is(Trait.FOOTNOTES) && !dated);
  }

  void scanBody(Grid.Visitor visitor) {
    grid.scan(
        (number, values) ->
            number <= headerRow || isBlank(values) || visitor.visit(number, values));
  }

  private static boolean isBlank(String[] values) {
    for (String value : values) {
      if (!value.isBlank()) {
        return false;
      }
    }
    return true;
  }

  private void findColumns() {
    members.clear();
    Origin origin = new Origin(file, headerRow);
    List<String> folded = header.stream().map(Names::fold).toList();
    for (Column column : layout.columns()) {
      int[] found =
          IntStream.range(0, folded.size()).filter(i -> column.isCalled(folded.get(i))).toArray();
      if (column.isFamily()) {
        for (int index : found) {
          members.add(Column.number(header.get(index)));
          columns[index] = members.get(members.size() - 1);
        }
        continue;
      }
      if (found.length > 1) {
        throw new Refusal(
            Code.BAD_FILE,
            text(
                "Duplicate header: \"{0}\" and \"{1}\" both name the column {2}. Remove or rename one.",
                header.get(found[0]), header.get(found[1]), column.name()),
            origin);
      }
      if (found.length == 1) {
        columns[found[0]] = column;
      }
    }
    for (int i = 0; i < folded.size() && !layout.is(Trait.PUBLISHED); i++) {
      for (Column absent : layout.optional()) {
        // An optional column that is misspelt would silently take its default.
        String name = Names.fold(absent.name());
        if (columns[i] == null
            && !has(absent)
            && name.length() > 4
            && Names.distance(folded.get(i), name) <= (name.length() > 8 ? 2 : 1)) {
          throw new Refusal(
              Code.BAD_FILE,
              text(
                  "The header \"{0}\" looks like a misspelling of {1}. Correct it, or give it a clearly different name.",
                  header.get(i), absent.name()),
              origin);
        }
      }
    }
  }

  public String file() {
    return file;
  }

  CellReader cells() {
    return cells;
  }

  /** The header's cells up to its last that is not empty. */
  int width() {
    int width = header.size();
    while (header.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  int position(Column column) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] == column) {
        return i;
      }
    }
    return -1;
  }

  Optional<Column> columnAt(int index) {
    return Optional.ofNullable(columns[index]);
  }

  boolean isPublished() {
    return published;
  }

  boolean hasVendorBlanks() {
    return vendorBlanks;
  }

  boolean isText() {
    return grid instanceof CsvGrid;
  }
}
