package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.util.Map;

/** How the user's own tables say things, from the input section of the settings. */
public record InputMappings(Map<String, String> headings, Map<String, String> values) {
  /** What a heading is mapped to if its column is to be passed over in silence. */
  public static final String IGNORE = "ignore";

  public static final Setting<Map<String, String>> HEADINGS =
      Setting.mapping("headings", InputMappings::headingKey);
  public static final Setting<Map<String, String>> VALUES = Setting.mapping("values", Names::key);

  static InputMappings of(Settings input) {
    return new InputMappings(input.get(HEADINGS), input.get(VALUES));
  }

  /** A heading such as % has no letters to go by. */
  private static String headingKey(String heading) {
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

  public static String quoted(String words) {
    return "'" + words.replaceAll("\\s+", " ").replace("'", "''") + "'";
  }
}
