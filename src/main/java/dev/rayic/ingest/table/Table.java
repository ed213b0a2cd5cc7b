package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Layout.Trait;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows below a header. Every row is tried, so that a file's faults are reported at once. */
public final class Table {

  private final Origin sheet;
  private final Grid grid;
  private final Layout layout;
  private final NumberAndDateStyle style;
  private final int headerRow;
  private final Header header;
  private final List<List<String>> titleRows;
  private final CellReader cells;
  private final boolean published;
  private final boolean vendorBlanks;

  private final @Nullable TableUnits units;

  private final RowScreening screening = new RowScreening(this);

  Table(
      String file,
      Grid grid,
      Header header,
      NumberAndDateStyle style,
      int headerRow,
      List<List<String>> titleRows) {
    this.sheet = Origin.of(file);
    this.grid = grid;
    this.layout = header.layout();
    this.style = style;
    this.headerRow = headerRow;
    this.header = header;
    this.titleRows = titleRows;
    this.published = layout.is(Trait.PUBLISHED);
    this.vendorBlanks = layout.is(Trait.VENDOR_BLANKS);

    this.cells = new CellReader(this, grid, style);
    this.units = style.readsUnits() ? new TableUnits(this, grid) : null;
  }

  /** Absent for a publisher's table, and in a replay from before units were read. */
  @Nullable TableUnits units() {
    return units;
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
    return header.members();
  }

  public Header header() {
    return header;
  }

  List<String> headings() {
    return header.written();
  }

  /** A column's heading as it is written, or its name if the table has none. */
  public String heading(Column column) {
    int position = position(column);
    return position < 0 || headings().get(position).isEmpty()
        ? column.name()
        : headings().get(position);
  }

  public Origin headerOrigin() {
    return origin(headerRow);
  }

  Origin origin(int row) {
    return sheet.atRow(row);
  }

  /** The text of each row above the header. A cell that shows a date is written as 24.01.2025. */
  public List<String> titles() {
    return titleRows.stream()
        .map(
            row ->
                row.stream()
                    .filter(cell -> cell.length() <= InputLimits.CELL_CHARS)
                    .map(this::titleCell)
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  private String titleCell(String cell) {
    LocalDate date =
        cell.indexOf(Grid.AS_DATE) < 0
            ? null
            : DateCell.read(Grid.unmarked(cell), grid.from1904()).first();
    return date == null
        ? Grid.plain(cell)
        : date.format(DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT))
            + (cell.contains(".") ? " 12:00" : "");
  }

  boolean from1904() {
    return grid.from1904();
  }

  SheetLayout sheetLayout() {
    return style.mappings() == null ? SheetLayout.NONE : grid.layout();
  }

  public void each(Consumer<Row> read, BiConsumer<Row, List<Finding>> faulty) {
    each(read, FaultyRows::anyOwner, faulty);
  }

  /** Not every faulty row is passed on, but at least one of each {@code owner} is. */
  public void each(
      Consumer<Row> read, Function<Row, ?> owner, BiConsumer<Row, List<Finding>> faulty) {
    FaultyRows limited = new FaultyRows(owner, faulty, screening);
    try {
      readRows(read, limited::add);
    } finally {
      limited.tellTheRest();
    }
  }

  /** Every row that is data, whether it has faults or not. */
  void eachAsWritten(Consumer<Row> read) {
    readRows(read, (row, refusal) -> read.accept(row));
  }

  private void readRows(Consumer<Row> read, BiConsumer<Row, Refusal> faulty) {
    header
        .fault()
        .ifPresent(
            fault -> {
              throw new Refusal(Code.BAD_FILE, fault, headerOrigin());
            });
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
    if (last[0] != null && (several[0] || !published || !RowScreening.isNotice(last[0]))) {
      if (last[0].whole().width() < width()
          && grid.endsAbruptly()
          && !screening.isNoData(last[0])
          && (layout.is(Trait.PUBLISHED)
              || layout.required().stream()
                  .anyMatch(column -> position(column) >= last[0].whole().width()))) {
        throw new Refusal(Code.BAD_FILE, text("table.cut-off-mid-row"), last[0].origin());
      }
      readRow(last[0], read, faulty);
    }
    cells.refuseIfUnsafe();
  }

  /**
   * A first pass over the rows that can be read. Their faults are left for {@link #each} to report.
   */
  public void preview(Consumer<Row> read) {
    readRows(read, (row, refusal) -> {});
  }

  private void readRow(Row row, Consumer<Row> read, BiConsumer<Row, Refusal> faulty) {
    try {
      screening.refuseIfMisaligned(row);
      read.accept(row);
    } catch (Refusal refusal) {
      if (!screening.isNoData(row)) {
        if (refusal.findings().get(0).code() == Code.BAD_FILE) {
          throw refusal;
        }
        faulty.accept(row, refusal);
      }
    }
  }

  void scanBody(Grid.Visitor visitor) {
    grid.scan(
        sheetLayout()
            .unmerging(
                (number, values) ->
                    number <= headerRow || isBlank(values) || visitor.visit(number, values)));
  }

  private static boolean isBlank(String[] values) {
    for (String value : values) {
      if (!value.isBlank() && value.charAt(value.length() - 1) != Grid.MERGED) {
        return false;
      }
    }
    return true;
  }

  public String file() {
    return sheet.place();
  }

  CellReader cells() {
    return cells;
  }

  int width() {
    return header.width();
  }

  int position(Column column) {
    return header.position(column);
  }

  boolean isPublished() {
    return published;
  }

  boolean hasVendorBlanks() {
    return vendorBlanks;
  }

  public boolean isText() {
    return grid instanceof CsvGrid;
  }

  Grid grid() {
    return grid;
  }
}
