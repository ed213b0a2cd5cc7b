package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The lines of rayic.yml that messages offer. People paste them unread, so none may guess a
 * meaning, or drop a currency, a scale or a sign.
 */
public final class MappingHints {
  private MappingHints() {}

  /** Whether words say something of a figure that a mapping would hide. */
  public static boolean carriesAUnit(String words) {
    UnitNote note = UnitNote.ofHeading(words);
    return note.isForeign() || note.isScaled();
  }

  /** For a table that has debits and credits in place of an amount. */
  static Optional<Text> forTwoSides(Header header) {
    return Optional.of(text("books.debit-credit-two-columns"))
        .filter(
            any ->
                header.missing().contains(Columns.AMOUNT)
                    && (header.position(Columns.DEBIT) >= 0
                        || header.position(Columns.CREDIT) >= 0));
  }

  /** For a table that lacks a column, and has headings that are not known. */
  static Text forHeading(Column missing, List<String> unknown) {
    Optional<String> withUnit = unknown.stream().filter(MappingHints::carriesAUnit).findFirst();
    List<String> plain = unknown.stream().filter(heading -> !carriesAUnit(heading)).toList();
    if (withUnit.isPresent() && (missing.isNumeric() || plain.isEmpty())) {
      return keepTheUnit(withUnit.get());
    }
    return text(
        "books.hint-map-column",
        InputMappings.line(
            InputMappings.HEADINGS,
            plain.get(missing.isNumeric() ? plain.size() - 1 : 0),
            missing.name()));
  }

  public static Text keepTheUnit(String heading) {
    return text("books.hint-unit-in-heading", heading.replaceAll("\\s+", " "));
  }

  /** For a word that is none of those {@code allowed}. Only a near spelling is filled in. */
  static Text forValue(String written, String allowed) {
    if (carriesAUnit(written) && !allowed.contains("USD")) {
      return text("books.hint-currency-and-amount");
    }
    String folded = Names.fold(written);
    return Arrays.stream(allowed.split(", ", -1))
        .filter(word -> word.length() > 3 && Names.distance(folded, Names.fold(word)) <= 1)
        .findFirst()
        .map(
            word ->
                text(
                    "books.hint-map-meaning",
                    InputMappings.line(InputMappings.VALUES, written, word)))
        .orElseGet(
            () ->
                text(
                    "books.hint-fill-in-dots",
                    InputMappings.line(InputMappings.VALUES, written, "...")));
  }
}
