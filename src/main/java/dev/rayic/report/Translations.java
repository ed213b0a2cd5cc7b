package dev.rayic.report;

import java.util.Locale;
import java.util.ResourceBundle;

/**
 * Turkish for each English template, which is its key in messages_tr.properties. A template that an
 * earlier release stored, and that has been reworded since, stays in English.
 */
final class Translations {
  static final ResourceBundle TURKISH =
      ResourceBundle.getBundle("messages", Locale.forLanguageTag("tr"));

  private Translations() {}

  static String turkish(String template) {
    return TURKISH.containsKey(template) ? TURKISH.getString(template) : template;
  }
}
