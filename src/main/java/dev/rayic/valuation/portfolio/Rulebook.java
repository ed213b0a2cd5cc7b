package dev.rayic.valuation.portfolio;

import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Share;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.debt.DealRule;
import dev.rayic.valuation.debt.LiraDebtRule;
import dev.rayic.valuation.listed.FundUnitRule;
import dev.rayic.valuation.listed.ShareRule;

/** Which rule prices which kind. */
final class Rulebook {
  private Rulebook() {}

  static Priced price(Instrument instrument, boolean forFundOfFunds, Day day, Trail trail) {
    return switch (instrument.kind()) {
      case SHARE -> new ShareRule().price((Share) instrument, day, trail);
      case BOND, LEASE_CERTIFICATE, ASSET_BACKED, COVERED_BOND ->
          new LiraDebtRule().price((Bond) instrument, day, trail);
      case FUND -> new FundUnitRule(forFundOfFunds).price((FundUnit) instrument, day, trail);
      case REPO, PROMISE, MONEY_MARKET, DEPOSIT, PARTICIPATION_ACCOUNT ->
          new DealRule().price((Deal) instrument, day, trail);
    };
  }
}
