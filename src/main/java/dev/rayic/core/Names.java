package dev.rayic.core;

import static java.util.stream.Collectors.toMap;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares names as people mean them, whatever the letter case and the machine's locale. */
public final class Names {
  static final int FEW = 5;
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");

  /** Each enum's constants, by their folded names. */
  private static final ClassValue<Map<String, Object>> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
          return Arrays.stream(type.getEnumConstants())
              .collect(
                  toMap(
                      each -> fold(((Enum<?>) each).name()),
                      each -> each,
                      (first, later) -> first));
        }
      };

  private Names() {}

  /** A code or ticker in the form under which it is looked up: upper case, with one kind of I. */
  public static String key(String code) {
    boolean lower = false;
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      lower |= c >= 'a';
      if (c <= ' ' || c > 'z') {
        String composed = Normalizer.normalize(code, Normalizer.Form.NFC).replace("\u0307", "");
        return SPACES
            .matcher(composed)
            .replaceAll(" ")
            .strip()
            .toUpperCase(Locale.ROOT)
            .replace('İ', 'I');
      }
    }
    return lower ? code.toUpperCase(Locale.ROOT) : code;
  }

  /** A header or a word with only its letters and digits, in lower-case ASCII. */
  public static String fold(String words) {
    StringBuilder out = new StringBuilder();
    String plain = Normalizer.normalize(words, Normalizer.Form.NFKD);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i) == 'ı' ? 'i' : Character.toLowerCase(plain.charAt(i));
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        out.append(c);
      }
    }
    return out.toString();
  }

  /**
   * Tests whether a text has every word of a search, in any order, once both are folded. Signs
   * alone find nothing.
   */
  public static Predicate<String> search(String typed) {
    List<String> words =
        SPACES
            .splitAsStream(typed.replace(',', ' '))
            .map(Names::fold)
            .filter(word -> !word.isEmpty())
            .toList();
    return words.isEmpty()
        ? any -> typed.isBlank()
        : text -> words.stream().allMatch(fold(text)::contains);
  }

  /** How users write a constant: FUND_OF_FUNDS is fund-of-funds. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String written) {
    return Optional.ofNullable(type.cast(CONSTANTS.get(type).get(fold(written))));
  }

  public static String labels(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(Names::label)
        .collect(Collectors.joining(", "));
  }

  /** The first few of many names, and a count of the rest. */
  public static String few(Collection<String> names) {
    return names.stream().limit(FEW).collect(Collectors.joining(", "))
        + (names.size() > FEW ? " +" + (names.size() - FEW) : "");
  }

  /** The valid name that a misspelt one most likely meant. */
  public static String nearest(String written, Collection<String> valid) {
    String wanted = fold(written);
    return valid.stream()
        .map(
            name -> {
              String folded = fold(name);
              return Map.entry(
                  name,
                  wanted.length() > 3 && folded.startsWith(wanted) ? 0 : distance(wanted, folded));
            })
        .min(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /** The number of letters to add, drop or change to turn one word into the other. */
  public static int distance(String a, String b) {
    int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(changed, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[b.length()];
  }
}
