package dev.rayic.ingest.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The columns of one kind of table.
 *
 * @param incidental optional columns whose headings often mean something else, so that a doubled or
 *     misspelt one is no fault
 */
public record Layout(
    List<Column> required, List<Column> optional, List<Column> incidental, Set<Trait> traits) {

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
    VENDOR_BLANKS,
    /** Each heading is in Turkish, and in English after a line break. */
    BILINGUAL,
    /**
     * Several sheets may each hold a part of it, since a row that is doubled is found in any case.
     */
    SPREAD_OVER_SHEETS,
    /** Its reader tells the rows of totals itself, so a faulty row is never taken for one. */
    OWN_TOTALS,
    /** Its values are there to be compared, so a heading that pricing ignores still serves. */
    COMPARED
  }

  public static Layout of(Column... required) {
    return new Layout(List.of(required), List.of(), List.of(), Set.of());
  }

  public Layout and(Column... more) {
    return new Layout(
        required,
        Stream.concat(optional.stream(), Arrays.stream(more)).toList(),
        incidental,
        traits);
  }

  /** The same, with a required column made optional. */
  public Layout mayLack(Column column) {
    return new Layout(
            required.stream().filter(other -> other != column).toList(),
            optional,
            incidental,
            traits)
        .and(column);
  }

  public Layout andIfPresent(Column... more) {
    return new Layout(
        required,
        optional,
        Stream.concat(incidental.stream(), Arrays.stream(more)).toList(),
        traits);
  }

  public Layout being(Trait... more) {
    return new Layout(required, optional, incidental, Set.of(more));
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  List<Column> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  /** The incidental ones too. */
  public List<Column> all() {
    return Stream.concat(columns().stream(), incidental.stream()).toList();
  }
}
