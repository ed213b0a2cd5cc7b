package dev.rayic.ingest.table;

import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people type it, taken apart: "₺1.250,50", "(1,250.50) USD" or "1.250,50 TL (A)".
 *
 * @param number with its sign or its brackets
 * @param currency empty if it has none
 * @param mark of debit or credit, as it is written; empty if it has none
 */
record TypedAmount(String number, String currency, String mark) {
  private static final String SIGN = "US\\$|[₺$€£]|[A-Za-z]{3}|[Tt][Ll]|(?i:dolar|avro|euro)";
  private static final Pattern MARKED =
      Pattern.compile("(?i)(.*(?:[^a-z(]|TL)) *(?:\\((B|A|D|C|DR|CR)\\)|(B|A|D|C|DR|CR)\\.?)");
  private static final Pattern WITH_CURRENCY =
      Pattern.compile(
          "(?<open>[-+−(]?) *(?<before>"
              + SIGN
              + ")? *(?<digits>[-+−–—(]?[-\\d.,'’ ]*?\\)?) *(?<after>"
              + SIGN
              + ")?\\.?(?<close>[-)]?)");
  private static final Pattern DASH = Pattern.compile("[-−–—]{1,3}");

  private static final int LONGEST = 100;

  static TypedAmount of(String cell) {
    if (isBare(cell) || cell.length() > LONGEST) {
      return new TypedAmount(cell, "", "");
    }
    String spaced = cell.replace('\u00A0', ' ').replace('\u202F', ' ');
    Matcher marked = MARKED.matcher(spaced);
    return marked.matches()
        ? of(marked.group(1).strip(), Objects.requireNonNullElse(marked.group(2), marked.group(3)))
        : of(spaced, "");
  }

  private static TypedAmount of(String cell, String mark) {
    Matcher parts = WITH_CURRENCY.matcher(cell);
    if (!parts.matches() || (parts.group("before") == null) == (parts.group("after") == null)) {
      return new TypedAmount(cell, "", mark);
    }
    String sign = Objects.requireNonNullElse(parts.group("before"), parts.group("after"));
    String currency = Currencies.parse(sign, Edition.LATEST).orElse(sign);
    return Currencies.isIso(currency)
        ? new TypedAmount(
            parts.group("open") + parts.group("digits").strip() + parts.group("close"),
            currency,
            mark)
        : new TypedAmount(cell, "", mark);
  }

  /** Nearly every cell has only digits and their punctuation, and needs no pattern. */
  static boolean isBare(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c > '9' && c != Grid.TYPED) || c == '$') {
        return false;
      }
    }
    return true;
  }

  /** The accounting format prints a zero so. */
  boolean isDash() {
    return !number.isEmpty()
        && !Character.isDigit(number.charAt(number.length() - 1))
        && DASH.matcher(number).matches();
  }
}
