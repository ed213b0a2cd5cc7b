package dev.rayic.core;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Currency codes. Their letter case matters: GBp is a hundredth of GBP. */
public final class Currencies {
  public static final String LIRA = "TRY";
  public static final String DOLLAR = "USD";

  private static final Map<String, String> HUNDREDTHS =
      Map.of("GBp", "GBP", "ZAr", "ZAR", "ILs", "ILS");
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "TL", LIRA, "YTL", LIRA, "₺", LIRA, "DOLAR", DOLLAR, "AVRO", "EUR", "EURO", "EUR", "GBX",
          "GBp", "ZAC", "ZAr", "ILA", "ILs");
  private static final Pattern CODE = Pattern.compile("[A-Z]{3}");

  private static final Supplier<Set<String>> ISO =
      Lazy.of(
          () ->
              Currency.getAvailableCurrencies().stream()
                  .map(Currency::getCurrencyCode)
                  .collect(Collectors.toSet()));

  private Currencies() {}

  public static Optional<String> parse(String written) {
    if (HUNDREDTHS.containsKey(written)) {
      return Optional.of(written);
    }
    String code = Names.key(written);
    return Optional.ofNullable(
        OTHER_NAMES.getOrDefault(code, CODE.matcher(code).matches() ? code : null));
  }

  /** GBP for GBp; any other code is its own. */
  public static String whole(String code) {
    return HUNDREDTHS.getOrDefault(code, code);
  }

  /** Whether a name is a currency's, as against a share's or an index's. */
  public static boolean isIso(String name) {
    return CODE.matcher(name).matches() && ISO.get().contains(name);
  }

  public static boolean hasHundredths(String code) {
    return HUNDREDTHS.containsValue(code);
  }

  /** Restates an amount between a currency and its hundredths. */
  public static BigDecimal restate(BigDecimal amount, String from, String to) {
    return amount.scaleByPowerOfTen(
        (HUNDREDTHS.containsKey(to) ? 2 : 0) - (HUNDREDTHS.containsKey(from) ? 2 : 0));
  }
}
