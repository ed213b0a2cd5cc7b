package dev.rayic.ingest.table;

/** Rows of cells, from a CSV file or a sheet. It can be gone through more than once. */
interface Grid {
  /** Starts a cell that a workbook holds as a number, which therefore has no style. */
  char TYPED = '\uFFFF';

  /** Ends a number that its sheet shows as a date. Only the user's own tables have these marks. */
  char AS_DATE = '\uFDD0';

  /** Ends a number that its sheet shows as a percentage, and that has been multiplied by 100. */
  char AS_PERCENT = '\uFDD1';

  /** Ends a cell that is merged with the one above it, and repeats its value. */
  char MERGED = '\uFDD2';

  /** Stands for a formula that has no result in the file. */
  String NOT_CALCULATED = "#NO-CACHED-VALUE";

  /** The cell without the marks at its end. */
  static String unmarked(String cell) {
    int end = cell.length();
    while (end > 0 && cell.charAt(end - 1) >= AS_DATE && cell.charAt(end - 1) <= MERGED) {
      end--;
    }
    return cell.substring(0, end);
  }

  /** The cell as a person would write it. */
  static String plain(String cell) {
    return unmarked(!cell.isEmpty() && cell.charAt(0) == TYPED ? cell.substring(1) : cell).strip();
  }

  /** Receives a row and its number; false stops the reading. */
  interface Visitor {
    boolean visit(int number, String[] cells);
  }

  void scan(Visitor visitor);

  /** Enough rows to find the header among. A text file's never fails. */
  default void scanHead(Visitor visitor) {
    scan(visitor);
  }

  default boolean commaSeparated() {
    return false;
  }

  /** Whether a short last row means that the file stops in mid-row. */
  default boolean endsAbruptly() {
    return false;
  }

  /** Empty for a text file. */
  default String sheetName() {
    return "";
  }

  default boolean isHidden() {
    return false;
  }

  /** Whether its day numbers count from 1904, as older Macs' do. */
  default boolean from1904() {
    return false;
  }

  /**
   * Excel's format code of a cell that holds a number, such as {@code #,##0.00 [$USD]}, in any row
   * that a scan has reached. It is empty for the General format, and for a text unless a web page
   * gives that a format. Rows count from 1, and columns from 0.
   */
  default String numberFormat(int row, int column) {
    return "";
  }

  default SheetLayout layout() {
    return SheetLayout.NONE;
  }
}
