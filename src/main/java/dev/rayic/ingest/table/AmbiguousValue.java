package dev.rayic.ingest.table;

import org.jspecify.annotations.Nullable;

/**
 * What a cell means under each of two conventions. A null is a convention under which it means
 * nothing.
 */
record AmbiguousValue<T>(@Nullable T first, @Nullable T second) {

  static <T> AmbiguousValue<T> plain(@Nullable T value) {
    return new AmbiguousValue<>(value, value);
  }

  /**
   * True if only the first convention fits, false if only the second; null if the cell does not
   * tell.
   */
  @Nullable Boolean proves() {
    return (first == null) == (second == null) ? null : first != null;
  }

  boolean isAmbiguous() {
    return first != null && second != null && !first.equals(second);
  }
}
