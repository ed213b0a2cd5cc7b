package dev.rayic.ingest.table;

import dev.rayic.ingest.workbook.WorkbookFaults;
import java.util.ArrayList;
import java.util.List;

/** A sheet whose rows are all in memory, since its file can only be read whole. */
final class HeldSheet implements Grid {
  /** For all the sheets of a file, the empty cells between others too. */
  private static final int MOST_CELLS = 2_000_000;

  private final String name;
  private final boolean hidden;
  private final Builder built;
  private final SheetLayout layout;

  /** Gathers a sheet, row by row. */
  static final class Builder {
    private final boolean from1904;
    private final CellFormats formats = new CellFormats();
    private final SheetLayout.Builder layout = new SheetLayout.Builder();
    private final List<Integer> numbers = new ArrayList<>();
    private final List<String[]> rows = new ArrayList<>();
    private final RowBuilder row;
    private int cellCount;

    /** It is told how many cells the file's earlier sheets have. */
    Builder(NumberAndDateStyle style, boolean from1904, int cellCount) {
      this.from1904 = from1904;
      this.row = new RowBuilder(style, from1904, formats);
      this.cellCount = cellCount;
    }

    RowBuilder row() {
      return row;
    }

    SheetLayout.Builder layout() {
      return layout;
    }

    int cellCount() {
      return cellCount;
    }

    void endRow() {
      String[] cells = row.cells();
      cellCount += cells.length;
      if (cellCount > MOST_CELLS) {
        throw WorkbookFaults.tooManyCells();
      }
      if (cells.length > 0) {
        numbers.add(row.row());
        rows.add(cells);
      }
    }

    Grid build(String name, boolean hidden) {
      return new HeldSheet(name, hidden, this);
    }
  }

  private HeldSheet(String name, boolean hidden, Builder built) {
    this.name = name;
    this.hidden = hidden;
    this.built = built;
    this.layout = built.layout.build();
  }

  @Override
  public void scan(Visitor visitor) {
    for (int i = 0; i < built.rows.size(); i++) {
      if (!visitor.visit(built.numbers.get(i), built.rows.get(i).clone())) {
        return;
      }
    }
  }

  @Override
  public String sheetName() {
    return name;
  }

  @Override
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public boolean from1904() {
    return built.from1904;
  }

  @Override
  public String numberFormat(int row, int column) {
    return built.formats.at(row, column);
  }

  @Override
  public SheetLayout layout() {
    return layout;
  }
}
