package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.instrument.ForeignShare;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;

/**
 * Directive 4.7 and 5(1): foreign shares, ADRs, GDRs, ETFs, ETCs and ETNs, from the vendor's
 * quotes.
 */
public final class ForeignShareRule implements Rule<ForeignShare> {
  @Override
  public PriceBuilder price(ForeignShare share, Day day, Trail trail) {
    VendorQuotes.require(share.exchange(), day, trail);
    PolicyQuotes quotes = new PolicyQuotes(VendorQuotes.of(share, day), share.exchange(), day);
    return quotes
        .price(share, trail)
        .orElseThrow(() -> quotes.quotes().none(share, text("valuation.policy-price")))
        .under(day.halfDay() ? "5(1)" : quotes.hasClosedInTime(day.date()) ? "4.7(a)" : "4.7(b)");
  }
}
