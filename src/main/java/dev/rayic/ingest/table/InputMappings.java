package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the user's own tables say things, from the input section of the settings. */
public record InputMappings(Map<String, String> headings, Map<String, String> values) {
  /** What a heading is mapped to if its column is to be passed over in silence. */
  public static final String IGNORE = "ignore";

  public static final Setting<Map<String, String>> HEADINGS =
      Setting.mapping("headings", InputMappings::headingKey);
  public static final Setting<Map<String, String>> VALUES = Setting.mapping("values", Names::key);

  private static final Pattern LINE_OF_A_WORD =
      Pattern.compile("input: \\{values: \\{'(.*)': [^']*}}");

  /** {@link #HEADINGS}, refusing a column that no table has, since that entry would do nothing. */
  public static Setting<Map<String, String>> headingsOf(Supplier<List<Layout>> layouts) {
    return new Setting<>(
        HEADINGS.name(),
        HEADINGS.standard(),
        written -> {
          Map<String, String> headings = HEADINGS.parser().apply(written);
          headings.values().stream()
              .sorted()
              .forEach(target -> refuseIfUnknown(target, layouts.get()));
          return headings;
        });
  }

  private static void refuseIfUnknown(String target, List<Layout> layouts) {
    List<Column> columns = layouts.stream().flatMap(layout -> layout.all().stream()).toList();
    String folded = Names.fold(target);
    if (!folded.equals(IGNORE) && columns.stream().noneMatch(column -> column.isCalled(folded))) {
      List<String> names =
          Stream.concat(Stream.of(IGNORE), columns.stream().map(Column::name).distinct().sorted())
              .toList();
      throw Setting.expected(
          text(
              "table.expected-column-mapping",
              target,
              Names.nearest(target, names),
              String.join(", ", names)));
    }
  }

  static InputMappings of(Settings input) {
    return new InputMappings(input.get(HEADINGS), input.get(VALUES));
  }

  /** A heading such as % has no letters to go by. */
  public static String headingKey(String heading) {
    String folded = Names.fold(heading);
    return folded.isEmpty() ? heading.strip() : folded;
  }

  /** The folded name of the column that the user says a heading is; "" if they say nothing. */
  String heading(String written) {
    return headings.isEmpty() ? "" : Names.fold(headings.getOrDefault(headingKey(written), ""));
  }

  String value(String written) {
    return values.isEmpty() ? written : values.getOrDefault(Names.key(written), written);
  }

  /** The line of rayic.yml that maps a heading or a value, quoted so that it can be pasted. */
  public static String line(Setting<Map<String, String>> setting, String theirs, String ours) {
    return "input: {" + setting.name() + ": {" + quoted(theirs) + ": " + ours + "}}";
  }

  /** Whether a message's value is a line of rayic.yml that it offers. */
  public static boolean isLine(Object value) {
    return value.toString().startsWith("input: {");
  }

  /** The word that such a line would give a meaning to. */
  public static Optional<String> wordOf(Object line) {
    Matcher word = LINE_OF_A_WORD.matcher(line.toString());
    return word.matches() ? Optional.of(word.group(1).replace("''", "'")) : Optional.empty();
  }

  public static String quoted(String words) {
    return "'" + words.replaceAll("\\s+", " ").replace("'", "''") + "'";
  }
}
