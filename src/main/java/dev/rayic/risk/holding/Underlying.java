package dev.rayic.risk.holding;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.instrument.Metal;
import dev.rayic.valuation.metal.GramPrice;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a listed derivative is written on.
 *
 * @param units of the key's own price in one unit of the derivative's: 1,000 dollars, or the grams
 *     in an ounce
 */
record Underlying(String key, double units) {
  private static final Pattern PAIR = Pattern.compile("(?:D_)?([A-Z]{3})(TRY|USD)(K?)(?:P\\.CX)?");

  /**
   * From VİOP's names: THYAO.E, D_XU030D, D_USDTRY, USDTRYKP.CX, D_XAUUSD, TRT020926T17_KESN_T1.
   */
  static Underlying ofViop(String name) {
    Matcher pair = PAIR.matcher(name);
    if (pair.matches() && Currencies.isIso(pair.group(1))) {
      boolean ounce =
          pair.group(2).equals(Currencies.DOLLAR)
              && Names.constant(Metal.Symbol.class, pair.group(1)).isPresent();
      return new Underlying(
          pair.group(1),
          ounce ? 1 / GramPrice.OUNCES_IN_GRAM.doubleValue() : pair.group(3).isEmpty() ? 1 : 1000);
    }
    return new Underlying(
        name.replaceFirst("^D_(X\\w{4})D$", "$1").replaceFirst("^D_|_KESN_T\\d$", ""), 1);
  }
}
