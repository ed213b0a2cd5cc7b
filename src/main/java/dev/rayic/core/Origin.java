package dev.rayic.core;

import static dev.rayic.core.Text.text;

/** Where a value was read: a file inside the data folder, and its row (0 for the whole file). */
public record Origin(String file, int row) implements Comparable<Origin> {
  public static final Origin NONE = new Origin("", 0);

  public static Origin of(String file) {
    return new Origin(file, 0);
  }

  public Text describe() {
    return row == 0 ? Text.verbatim(file) : text("common.file-and-row", file, row);
  }

  @Override
  public int compareTo(Origin other) {
    int byFile = file.compareTo(other.file);
    return byFile != 0 ? byFile : Integer.compare(row, other.row);
  }
}
