package dev.rayic.instrument;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An ISIN (ISO 6166): a country, nine letters or digits, and a check digit. */
public final class Isin {
  private static final int LENGTH = 12;
  private static final Pattern FORM = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}\\d");

  private static final Pattern AS_TICKER =
      Pattern.compile("(?:/ISIN/)?(" + FORM + ")(?: ?@\\w+)?(?: (?:CORP|GOVT|ISIN))?");

  private Isin() {}

  /**
   * The ISIN in a key as Bloomberg writes it, such as "US0378331005@BVAL CORP". Any other key stays
   * as it is.
   */
  public static String inTicker(String key) {
    Matcher ticker = AS_TICKER.matcher(key);
    return ticker.matches() ? ticker.group(1) : key;
  }

  /** Whether a key has the form of one, whatever its check digit. */
  public static boolean looksLike(String key) {
    return key.length() == LENGTH && FORM.matcher(key).matches();
  }

  public static boolean isValid(String key) {
    return looksLike(key) && key.charAt(LENGTH - 1) - '0' == checkDigit(key);
  }

  /** Turkish bills, bonds and lease certificates, which the debt bulletin knows by nothing else. */
  public static boolean isTurkishDebt(String key) {
    return looksLike(key) && key.startsWith("TR") && "TBFSDP".indexOf(key.charAt(2)) >= 0;
  }

  /** Says what is wrong with a key that has the form of an ISIN and is none. */
  public static Optional<Text> fault(String key) {
    return looksLike(key) && !isValid(key)
        ? Optional.of(text("valuation.isin-check-digit", key, checkDigit(key)))
        : Optional.empty();
  }

  /** Luhn's sum over the digits, where A is 10 and Z is 35. */
  private static int checkDigit(String key) {
    String digits =
        key.substring(0, LENGTH - 1)
            .chars()
            .mapToObj(c -> String.valueOf(Character.digit(c, 36)))
            .collect(Collectors.joining());
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 2 : 1);
      sum += digit / 10 + digit % 10;
    }
    return (10 - sum % 10) % 10;
  }
}
