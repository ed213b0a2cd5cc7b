package dev.rayic.ingest.books;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.ingest.file.Inputs;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Decides when the files that init wrote for a day give way to the user's own books.
 *
 * @param named the day's files that are named after their table
 */
record ExampleFiles(Inputs inputs, Edition edition, Map<BookKind, String> named) {
  /**
   * Those that are not to be read. {@code otherTable} says that a table lies beside them under
   * another name.
   */
  Map<BookKind, String> givingWay(boolean otherTable) {
    Map<BookKind, String> examples = new EnumMap<>(BookKind.class);
    if (giveWay(otherTable)) {
      examples.putAll(named);
      examples.keySet().removeIf(kind -> !isExample(kind));
    }
    return examples;
  }

  private boolean giveWay(boolean otherTable) {
    if (!edition.has(Correction.EXAMPLE_ROWS)) {
      return edition.has(Correction.BOOKS_AS_KEPT) && otherTable && isWholeExample();
    }
    if (isExample(BookKind.UNITS) || isExample(BookKind.BALANCES)) {
      return otherTable || !isWholeExample();
    }
    // Its empty tables must not hide the user's either.
    return otherTable
        && Stream.of(BookKind.OVERRIDES, BookKind.PENDING, BookKind.POSITIONS)
            .allMatch(this::isExample);
  }

  /** The smallest file goes first, and nearly always settles it. */
  private boolean isWholeExample() {
    return Stream.of(BookKind.UNITS, BookKind.BALANCES, BookKind.POSITIONS)
        .allMatch(this::isExample);
  }

  private boolean isExample(BookKind kind) {
    String path = named.get(kind);
    return path != null && ExampleBooks.isUntouched(kind, path, inputs);
  }
}
