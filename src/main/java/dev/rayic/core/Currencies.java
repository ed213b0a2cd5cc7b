package dev.rayic.core;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Currency codes. Their letter case matters: a small last letter marks a minor unit, so GBp is a
 * hundredth of GBP and KWd a thousandth of KWD.
 */
public final class Currencies {
  public static final String LIRA = "TRY";
  public static final String DOLLAR = "USD";

  /** The currencies whose exchanges quote in the minor unit. */
  private static final Set<String> USUALLY_MINOR = Set.of("GBP", "ZAR", "ILS", "KWD", "BWP");

  /** The minor units that were known before {@link Correction#MINOR_UNITS}. */
  private static final Set<String> FIRST_KNOWN = Set.of("GBp", "ZAr", "ILs");

  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "TL", LIRA, "YTL", LIRA, "₺", LIRA, "DOLAR", DOLLAR, "AVRO", "EUR", "EURO", "EUR", "GBX",
          "GBp", "ZAC", "ZAr", "ILA", "ILs");

  /**
   * Signs as they are written, and names folded. Both are known since {@link
   * Correction#BOOKS_AS_MEANT}.
   */
  private static final Map<String, String> SIGNS =
      Map.of("$", DOLLAR, "US$", DOLLAR, "€", "EUR", "£", "GBP");

  private static final Map<String, Pattern> FULL_NAMES =
      Map.of(
          LIRA,
          Pattern.compile("lira|turklirasi|turkishlira"),
          DOLLAR,
          Pattern.compile("(abd|amerikan)dolari|usdollars?"),
          "GBP",
          Pattern.compile("sterlin|ingilizsterlini"),
          "XAU",
          inGrams("(has)?altin|gold"),
          "XAG",
          inGrams("gumus|silver"),
          "XPT",
          inGrams("platin(um)?"),
          "XPD",
          inGrams("paladyum|palladium"));

  private static final Pattern CODE = Pattern.compile("[A-Z]{3}");
  private static final Pattern MINOR_CODE = Pattern.compile("[A-Z]{2}[a-z]");
  private static final Supplier<Set<String>> ISO =
      Lazy.of(
          () ->
              Currency.getAvailableCurrencies().stream()
                  .map(Currency::getCurrencyCode)
                  .collect(Collectors.toSet()));

  private Currencies() {}

  /** Empty for what is no code, and for a minor unit of no known size. */
  public static Optional<String> parse(String written, Edition edition) {
    String code = Names.key(written);
    String other = OTHER_NAMES.get(code);
    if (other == null
        && MINOR_CODE.matcher(written).matches()
        && (edition.has(Correction.MINOR_UNITS) || FIRST_KNOWN.contains(written))) {
      return Optional.of(written).filter(any -> isIso(code) && decimals(written) > 0);
    }
    return Optional.ofNullable(other != null ? other : CODE.matcher(code).matches() ? code : null)
        .or(() -> bySignOrName(code).filter(any -> edition.has(Correction.BOOKS_AS_MEANT)));
  }

  private static Optional<String> bySignOrName(String written) {
    String name = Names.fold(written);
    return Optional.ofNullable(SIGNS.get(written))
        .or(
            () ->
                FULL_NAMES.entrySet().stream()
                    .filter(each -> each.getValue().matcher(name).matches())
                    .map(Map.Entry::getKey)
                    .findFirst());
  }

  private static Pattern inGrams(String metal) {
    return Pattern.compile("(gram|gr)?(" + metal + ")(gram|gr)?");
  }

  /** GBP for GBp; any other code is its own. */
  public static String whole(String code) {
    return isMinor(code) ? code.toUpperCase(Locale.ROOT) : code;
  }

  private static boolean isMinor(String code) {
    return code.length() == 3 && code.charAt(2) >= 'a';
  }

  /** The powers of ten from a minor unit to its currency; 0 for a whole one. */
  private static int decimals(String code) {
    return isMinor(code) ? Currency.getInstance(whole(code)).getDefaultFractionDigits() : 0;
  }

  /** Whether a name is a currency's, as against a share's or an index's. */
  public static boolean isIso(String name) {
    return CODE.matcher(name).matches() && ISO.get().contains(name);
  }

  /** Whether a price in this currency is as likely as not to be in its minor unit. */
  public static boolean isOftenMinor(String code, Edition edition) {
    return USUALLY_MINOR.contains(code)
        && (edition.has(Correction.MINOR_UNITS)
            || FIRST_KNOWN.stream().anyMatch(code::equalsIgnoreCase));
  }

  /** Restates an amount between a currency and its minor unit. */
  public static BigDecimal restate(BigDecimal amount, String from, String to) {
    return amount.scaleByPowerOfTen(decimals(to) - decimals(from));
  }
}
