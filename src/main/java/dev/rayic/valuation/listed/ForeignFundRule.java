package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.util.Optional;

/**
 * Directive article 6: a foreign fund's latest announced price, unless the policy prices it as a
 * foreign share.
 */
public final class ForeignFundRule implements Rule<ForeignFund> {
  @Override
  public PriceBuilder price(ForeignFund fund, Day day, Trail trail) {
    if (day.setting(Policy.FOREIGN_FUND) == Policy.ForeignFundPrice.AS_FOREIGN_SHARE) {
      VendorQuotes.require(day, trail);
      Optional<PriceBuilder> inWindow =
          new PolicyQuotes(VendorQuotes.of(fund, day), null, day).price(fund, trail);
      if (inWindow.isPresent()) {
        return inWindow.get().under(FundUnitRule.ARTICLE);
      }
      trail.warn(
          Code.FALLBACK_PRICE,
          text("valuation.foreign-fund-latest-price", day.setting(Policy.FOREIGN_SHARE_WINDOW)),
          Origin.NONE);
    }
    return LatestQuote.of(fund, TimeWindow.WHOLE_DAY, day, trail).under(FundUnitRule.ARTICLE);
  }
}
