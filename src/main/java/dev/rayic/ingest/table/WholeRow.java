package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What can be said of a row as a whole, also of its cells that no column reads. */
public final class WholeRow {
  private static final Set<String> TOTALS = Set.of("total", "toplam", "geneltoplam");

  private final Row row;
  private final Table table;
  private final String[] cells;

  WholeRow(Row row, Table table, String[] cells) {
    this.row = row;
    this.table = table;
    this.cells = cells;
  }

  /** Its own cells that are not empty, as a person would write them. */
  public List<String> filled() {
    return Arrays.stream(cells)
        .filter(cell -> cell.indexOf(Grid.MERGED) < 0)
        .map(Grid::plain)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /**
   * The cells that are not empty and are in no column that is read, each by its heading or else its
   * column's letter.
   */
  public Map<String, String> unread() {
    Map<String, String> unread = new LinkedHashMap<>();
    for (int i = 0; i < cells.length; i++) {
      if (table.header().isUnused(i) && !cells[i].isBlank()) {
        boolean headed = i < table.headings().size() && !table.headings().get(i).isEmpty();
        unread.put(
            headed ? table.headings().get(i) : Workbooks.address(i, 0).replace("0", ""),
            Grid.plain(cells[i]));
      }
    }
    return unread;
  }

  /** How a row of a sheet is out of sight. */
  public enum Visibility {
    SHOWN,
    FOLDED,
    HIDDEN
  }

  public Visibility visibility() {
    if (table.isText()) {
      return Visibility.SHOWN;
    }
    SheetLayout sheet = table.sheetLayout();
    return sheet.hidden().get(row.number())
        ? Visibility.HIDDEN
        : sheet.folded().get(row.number()) ? Visibility.FOLDED : Visibility.SHOWN;
  }

  /** Whether a line of text is shorter than its header, and its last value is in this column. */
  public boolean stopsShortAt(Column column) {
    return table.isText()
        && cells.length < table.width()
        && table.position(column) == cells.length - 1
        && row.has(column);
  }

  /** Whether it is written just as another row of its table, but for these two columns. */
  public boolean differsOnlyIn(WholeRow other, Column one, Column another) {
    int first = table.position(one);
    int second = table.position(another);
    boolean same = cells.length == other.cells.length;
    for (int i = 0; same && i < cells.length; i++) {
      same = i == first || i == second || cells[i].equals(other.cells[i]);
    }
    return same;
  }

  /** Every cell, as the file has it. */
  List<String> written() {
    return Arrays.asList(cells);
  }

  int width() {
    return cells.length;
  }

  /** Whether it is a spreadsheet's line of totals. */
  public boolean isTotal() {
    return Arrays.stream(cells)
        .filter(cell -> !cell.isBlank())
        .limit(1)
        .map(Names::fold)
        .anyMatch(TOTALS::contains);
  }
}
