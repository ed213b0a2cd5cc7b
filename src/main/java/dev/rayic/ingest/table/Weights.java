package dev.rayic.ingest.table;

import dev.rayic.instrument.Metal;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The weight that a table gives a figure of metal: gram, kilogram or ounce. */
final class Weights {
  private static final String WORDS = "gr|gram|kg|kilo|kilogram|ons|oz|ounce";
  private static final Pattern ANYWHERE = Pattern.compile("(?iU)\\b(" + WORDS + ")s?\\b");

  /** A name such as "1 kg külçe" is not about the figure. */
  private static final Pattern SET_APART =
      Pattern.compile("(?iU)(?:^|\\()(" + WORDS + ")s?(?:$|\\)| cinsinden)");

  private Weights() {}

  /** The words of the figure's heading, format, row and titles that name each unit. */
  static Map<Metal.Unit, String> of(Row row, Column figure, TableUnits units) {
    Map<Metal.Unit, String> named = new EnumMap<>(Metal.Unit.class);
    Stream.of(units.heading(figure), units.format(row.number(), figure))
        .forEach(note -> add(named, ANYWHERE, note.words()));
    Stream.concat(row.whole().filled().stream(), row.table().titles().stream())
        .forEach(words -> add(named, SET_APART, words));
    return named;
  }

  private static void add(Map<Metal.Unit, String> named, Pattern pattern, String words) {
    pattern
        .matcher(words)
        .results()
        .flatMap(found -> TurkishTerms.parse(Metal.Unit.class, found.group(1)).stream())
        .forEach(unit -> named.putIfAbsent(unit, words));
  }
}
