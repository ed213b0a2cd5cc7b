package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.Quote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import dev.rayic.valuation.listed.LatestQuote;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * An underlying's spot from the vendor's screen, where the policy asks for it in place of the
 * underlying's own rule.
 */
final class VendorSpot {
  private VendorSpot() {}

  static Spot of(Spot own, Identity contract, Day day, Trail trail) {
    boolean metal = isMetal(own);
    Quote quote = quote(own, contract, day.date(), day).orElse(null);
    if (quote == null) {
      trail.warn(
          Code.FALLBACK_PRICE,
          text(
              "valuation.vendor-spot-missing",
              names(own, metal, contract.currency()).get(0),
              contract.currency()),
          Origin.NONE);
      return own;
    }
    VendorQuotes.warnIfEarly(quote, VendorQuotes.usualWindow(day), null, day, trail);
    double price = price(own, quote);
    trail.step(text("valuation.vendor-spot-used", quote.time(), price, quote.origin().describe()));
    return new Spot(own.key(), own.isCurrency(), price, own.factors(), own.ratio());
  }

  /** The spot of an earlier day, if the vendor's is on file. */
  static Optional<Double> on(Spot own, Identity contract, LocalDate date, Day day) {
    return quote(own, contract, date, day).map(quote -> price(own, quote));
  }

  private static Optional<Quote> quote(Spot own, Identity contract, LocalDate date, Day day) {
    String[] names = names(own, isMetal(own), contract.currency()).toArray(String[]::new);
    return LatestQuote.on(
            new VendorQuotes(day, names), date, VendorQuotes.usualWindow(day).upToEnd())
        .map(found -> VendorQuotes.inUnit(found, contract.currency()))
        .filter(
            found ->
                found.currency().isEmpty()
                    ? isMetal(own)
                        || own.isCurrency()
                        || !Currencies.isOftenMinor(contract.currency(), day.edition())
                    : found.currency().equals(contract.currency()));
  }

  /** A vendor quotes a metal by the ounce, and a contract counts it in grams. */
  private static double price(Spot own, Quote quote) {
    return (isMetal(own) ? quote.value().multiply(Metal.OUNCES_IN_GRAM) : quote.value())
        .doubleValue();
  }

  private static boolean isMetal(Spot spot) {
    return Names.constant(Metal.Symbol.class, spot.key()).isPresent();
  }

  private static List<String> names(Spot own, boolean metal, String currency) {
    if (metal || own.isCurrency()) {
      return List.of(own.key() + currency + " Curncy", own.key() + currency);
    }
    String ticker =
        own.factors().keySet().stream().findFirst().orElseThrow() instanceof Factor.PriceOf price
            ? price.identity().ticker()
            : own.key() + " Index";
    return List.of(
        ticker.isEmpty() ? own.key().replaceFirst("\\.E$", "") + " TI Equity" : ticker, own.key());
  }
}
