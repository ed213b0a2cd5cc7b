package dev.rayic.ingest.table;

/** Rows of cells, from a CSV file or a sheet. It can be gone through more than once. */
interface Grid {
  /** Starts a cell that a workbook holds as a number, which therefore has no style. */
  char TYPED = '\uFFFF';

  /** Receives a row and its number; false stops the reading. */
  interface Visitor {
    boolean visit(int number, String[] cells);
  }

  void scan(Visitor visitor);

  /** Enough rows to find the header among. It never fails. */
  void scanHead(Visitor visitor);

  default boolean commaSeparated() {
    return false;
  }

  /** Whether a short last row means that the file stops in mid-row. */
  default boolean endsAbruptly() {
    return false;
  }
}
