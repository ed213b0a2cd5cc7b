package dev.rayic.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The wording of every message, by its id. The id {@code check.price-move} is the key {@code
 * price-move} in messages/check.properties and in its Turkish twin. Anything that is no id is its
 * own wording: a pattern with no word in it, or a stored sentence that this release does not know.
 */
public enum Messages implements Wording {
  ENGLISH(Locale.ROOT),
  TURKISH(Locale.forLanguageTag("tr"));

  /** The last holds what earlier releases stored in other words than today's. */
  static final List<String> AREAS =
      List.of(
          "app",
          "board",
          "books",
          "check",
          "common",
          "correction",
          "form",
          "kap",
          "ledger",
          "limits",
          "mail",
          "market",
          "period",
          "report",
          "risk",
          "setup",
          "table",
          "terms",
          "valuation",
          "web",
          "retired");

  private static final Supplier<Map<String, String>> IDS_BY_ENGLISH =
      Lazy.of(Messages::idsByEnglish);

  private final Locale locale;

  @SuppressWarnings("ImmutableEnumChecker") // A cache.
  private final Map<String, String> patterns = new ConcurrentHashMap<>();

  Messages(Locale locale) {
    this.locale = locale;
  }

  @Override
  public String pattern(String id) {
    String known = patterns.get(id);
    return known != null ? known : patterns.computeIfAbsent(id, this::lookUp);
  }

  /** The store keeps a text's English, so that any program can read it. This finds its id again. */
  public static String idOf(String english) {
    return IDS_BY_ENGLISH.get().getOrDefault(english, english);
  }

  private String lookUp(String id) {
    int dot = id.indexOf('.');
    return dot > 0 && AREAS.contains(id.substring(0, dot))
        ? bundle(id.substring(0, dot)).getString(id.substring(dot + 1))
        : id;
  }

  ResourceBundle bundle(String area) {
    return ResourceBundle.getBundle(
        "messages." + area,
        locale,
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  /** Today's messages come before the retired ones. */
  public static Stream<String> ids() {
    return AREAS.stream()
        .flatMap(area -> ENGLISH.bundle(area).keySet().stream().map(key -> area + "." + key));
  }

  private static Map<String, String> idsByEnglish() {
    return ids().collect(Collectors.toMap(ENGLISH::lookUp, id -> id, (first, later) -> first));
  }
}
