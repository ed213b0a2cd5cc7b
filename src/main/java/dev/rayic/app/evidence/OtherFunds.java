package dev.rayic.app.evidence;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.revision.Approval;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Hides the codes and the names of the other funds in words that people have written, such as a
 * reason or a file's name.
 */
final class OtherFunds {
  private static final String HIDDEN = "…";

  /** By key, the longest first, so that a name goes before the code in it. */
  private final Map<String, String> terms = new LinkedHashMap<>();

  OtherFunds(Stream<String> codesAndNames) {
    codesAndNames
        .filter(term -> !term.isBlank())
        .sorted(Comparator.comparingInt(String::length).reversed())
        .forEach(term -> terms.put(Names.key(term), term));
  }

  boolean any() {
    return !terms.isEmpty();
  }

  String hide(String words) {
    String key = Names.key(words);
    String hidden = words;
    for (Map.Entry<String, String> term : terms.entrySet()) {
      if (key.contains(term.getKey())) {
        hidden =
            hidden.replaceAll(
                "(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(term.getValue()) + "(?![\\p{L}\\p{N}])",
                HIDDEN);
      }
    }
    return hidden;
  }

  Text hide(Text words) {
    return new Text(
        words.id(),
        words.values().stream()
            .map(
                value ->
                    value instanceof Text inner
                        ? hide(inner)
                        : value instanceof String plain ? hide(plain) : value)
            .toList());
  }

  Approval hide(Approval each) {
    return new Approval(
        each.date(),
        each.fund(),
        each.revision(),
        each.approved(),
        each.at(),
        each.by(),
        hide(each.comment()),
        each.warnings().stream().map(this::hide).toList());
  }
}
