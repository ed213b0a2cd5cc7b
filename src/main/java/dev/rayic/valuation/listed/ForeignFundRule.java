package dev.rayic.valuation.listed;

import dev.rayic.core.Window;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;

/** Directive article 6: a foreign fund's latest announced price. */
public final class ForeignFundRule implements Rule<ForeignFund> {

  @Override
  public Priced price(ForeignFund fund, Day day, Trail trail) {
    return LatestQuote.of(fund, Window.WHOLE_DAY, day, trail).under(FundUnitRule.ARTICLE);
  }
}
