package dev.rayic.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;

/**
 * Turkish for each English template, which is its key in one of the bundles under messages/. A
 * template that an earlier release stored, and that has been reworded since, stays in English.
 */
final class Translations {
  private static final List<String> AREAS =
      List.of(
          "app",
          "books",
          "check",
          "common",
          "limits",
          "market",
          "report",
          "risk",
          "setup",
          "table",
          "valuation",
          "web");

  static final Map<String, String> TURKISH = read();

  private Translations() {}

  private static Map<String, String> read() {
    Map<String, String> all = new HashMap<>();
    for (String area : AREAS) {
      ResourceBundle bundle =
          ResourceBundle.getBundle("messages." + area, Locale.forLanguageTag("tr"));
      bundle.keySet().forEach(template -> all.put(template, bundle.getString(template)));
    }
    return all;
  }

  static String turkish(String template) {
    return TURKISH.getOrDefault(template, template);
  }
}
