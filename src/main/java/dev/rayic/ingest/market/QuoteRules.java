package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Refusal;
import java.util.regex.Pattern;

/** What holds for a vendor's quote in any format. */
final class QuoteRules {
  private static final Pattern SWAP_POINTS =
      Pattern.compile("([A-Z]{3}){1,2}(ON|TN|SN|\\d+[WMY]) (\\w+ )?CURNCY");

  private QuoteRules() {}

  /** Swap points may be zero or less. For anything else, 0 is no price. */
  static boolean mayBeNegative(String key) {
    return key.endsWith("CURNCY") && SWAP_POINTS.matcher(key).matches();
  }

  /** GBP and GBp differ by a factor of 100, so a code whose case was lost is not guessed. */
  static String currency(String written, Edition edition) {
    return Currencies.parse(written, edition)
        .filter(code -> code.equals(written) || !Currencies.isOftenMinor(code, edition))
        .orElseThrow(
            () ->
                new Refusal(
                    Code.BAD_ROW,
                    text(
                        "market.bad-currency-code",
                        written.substring(0, Math.min(20, written.length())))));
  }
}
