package dev.rayic.risk.holding;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Scenario;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a listed derivative is written on.
 *
 * @param units of the key's own price in one unit of the derivative's: 1,000 dollars, or the grams
 *     in an ounce
 * @param factor what it moves with when it has no spot price on file
 */
record Underlying(String key, double units, Factor.Level factor) {
  private static final Pattern PAIR = Pattern.compile("(?:D_)?([A-Z]{3})(TRY|USD)(K?)(?:P\\.CX)?");
  private static final Pattern INDEX = Pattern.compile("D_(X\\w{4})(?<!US)D");

  /**
   * From VİOP's names: THYAO.E, D_XU030D, D_USDTRY, USDTRYKP.CX, D_XAUUSD, TRT020926T17_KESN_T1.
   */
  static Underlying ofViop(String name) {
    Matcher pair = PAIR.matcher(name);
    if (pair.matches()) {
      String base = pair.group(1);
      Optional<Metal.Symbol> metal = Names.constant(Metal.Symbol.class, base);
      if (metal.isPresent()) {
        return new Underlying(
            base,
            pair.group(2).equals(Currencies.DOLLAR) ? 1 / Metal.OUNCES_IN_GRAM.doubleValue() : 1,
            new Factor.Ounce(metal.get()));
      }
      if (!base.startsWith("X")) {
        return new Underlying(base, pair.group(3).isEmpty() ? 1 : 1000, new Factor.Currency(base));
      }
    }
    Matcher index = INDEX.matcher(name);
    return index.matches()
        ? new Underlying(index.group(1), 1, new Factor.Index(index.group(1)))
        : named(name.replaceFirst("^D_|_KESN_T\\d$", ""));
  }

  /** Of anything but a share, such as a rate or electricity, no stress scenario knows. */
  static Underlying named(String key) {
    return new Underlying(
        key,
        1,
        new Factor.PriceOf(
            Identity.implied(key, key.endsWith(".E") ? Kind.SHARE : Kind.FUTURE, "")));
  }

  /** Its ratio in a scenario, in a contract's currency. */
  double ratio(Scenario scenario, String currency) {
    if (factor instanceof Factor.Ounce ounce) {
      return currency.equals(Currencies.DOLLAR)
          ? scenario.ratio(ounce)
          : scenario.gram(ounce.metal()) / scenario.currency(currency);
    }
    return scenario.ratio(factor)
        / (factor instanceof Factor.Currency ? scenario.currency(currency) : 1);
  }
}
