package dev.rayic.ingest.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The columns of one kind of table. */
public record Layout(List<Column> required, List<Column> optional, Set<Trait> traits) {

  /** What is known about a kind of table before it is read. */
  public enum Trait {
    /**
     * A publisher's, whose numbers have decimal points unless the file shows otherwise. Its other
     * columns are ignored.
     */
    PUBLISHED,
    /** Its dates are day-first. */
    DAY_FIRST,
    /** Notes follow the rows. */
    FOOTNOTES,
    /** A cell such as #N/A or N.A. is no value, rather than an error. */
    VENDOR_BLANKS
  }

  public static Layout of(Column... required) {
    return new Layout(List.of(required), List.of(), Set.of());
  }

  public Layout and(Column... more) {
    return new Layout(
        required, Stream.concat(optional.stream(), Arrays.stream(more)).toList(), traits);
  }

  public Layout being(Trait... more) {
    return new Layout(required, optional, Set.of(more));
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  List<Column> missingFrom(List<String> foldedHeader) {
    return required.stream()
        .filter(column -> foldedHeader.stream().noneMatch(column::isCalled))
        .toList();
  }
}
