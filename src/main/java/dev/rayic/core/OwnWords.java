package dev.rayic.core;

import java.util.Arrays;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;

/**
 * The program's own words, such as "rate-shock" or "cash, payable", as a reader knows them. They
 * are stored as plain strings in a finding, so only the message can tell them from a user's words.
 */
final class OwnWords {
  private static final ResourceBundle WORDS = Messages.ENGLISH.bundle("own.words");

  /** It keeps what parts them, in "cash, payable", "shares+etfs" or "Guide 5.3". */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=, |\\+)|(?=, |\\+| \\d)");

  private OwnWords() {}

  /** Any that is not listed stays as it is, and so does a number or a date. */
  static Object named(String mark, Object value) {
    if (value instanceof Text inner) {
      return new Text(inner.id(), inner.values().stream().map(each -> named(mark, each)).toList());
    }
    return value instanceof String words
        ? BETWEEN_WORDS
            .splitAsStream(words)
            .map(word -> one(mark, word))
            .reduce((before, next) -> Text.text("{0}{1}", before, next))
            .orElseThrow()
        : value;
  }

  private static Text one(String mark, String word) {
    String key = mark + "." + word;
    return !WORDS.containsKey(key)
        ? Text.verbatim(word)
        : Arrays.stream(WORDS.getString(key).split(" \\| ", -1))
            .map(id -> new Text(id, List.of()))
            .reduce((name, aside) -> Text.text("{0} ({1})", name, aside))
            .orElseThrow();
  }
}
