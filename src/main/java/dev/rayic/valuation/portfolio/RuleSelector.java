package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.Note;
import dev.rayic.instrument.Share;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.debt.DealRule;
import dev.rayic.valuation.debt.DomesticFxDebtRule;
import dev.rayic.valuation.debt.EurobondRule;
import dev.rayic.valuation.debt.LiraDebtRule;
import dev.rayic.valuation.listed.ForeignFundRule;
import dev.rayic.valuation.listed.ForeignShareRule;
import dev.rayic.valuation.listed.FundUnitRule;
import dev.rayic.valuation.listed.NoteRule;
import dev.rayic.valuation.listed.ShareRule;
import dev.rayic.valuation.listed.ViopRule;
import dev.rayic.valuation.metal.MetalRule;

/** Which rule prices which kind. */
final class RuleSelector {
  private RuleSelector() {}

  static PriceBuilder price(Instrument instrument, boolean forFundOfFunds, Day day, Trail trail) {
    if (instrument.identity().standsInBooks()) {
      trail.step(text("valuation.terms-from-positions", instrument.identity().origin().describe()));
    }
    return switch (instrument.kind()) {
      case SHARE -> new ShareRule().price((Share) instrument, day, trail);
      case BOND, LEASE_CERTIFICATE, ASSET_BACKED, COVERED_BOND, CPI_BOND, GOLD_BOND ->
          new LiraDebtRule().price((Bond) instrument, day, trail);
      case EUROBOND -> new EurobondRule().price((Bond) instrument, day, trail);
      case FX_BOND -> new DomesticFxDebtRule().price((Bond) instrument, day, trail);
      case FOREIGN_SHARE -> new ForeignShareRule().price((ForeignShare) instrument, day, trail);
      case STRUCTURED_NOTE, LOAN_PARTICIPATION_NOTE, CREDIT_LINKED_NOTE ->
          new NoteRule().price((Note) instrument, day, trail);
      case METAL -> new MetalRule().price((Metal) instrument, day, trail);
      case FOREIGN_FUND -> new ForeignFundRule().price((ForeignFund) instrument, day, trail);
      case FUTURE, LISTED_OPTION -> new ViopRule().price((ListedContract) instrument, day, trail);
      case MARGIN -> ViopRule.margin((Margin) instrument, day, trail);
      // A contract's price depends on its side and its underlying too, so the fund's valuer asks
      // for it.
      case FORWARD,
          FX_SWAP,
          OPTION,
          RATE_SWAP,
          CROSS_CURRENCY_SWAP,
          FRA,
          FORWARD_SETTLED,
          PROVISION ->
          throw new IllegalArgumentException(instrument.id());
      case FUND -> new FundUnitRule(forFundOfFunds).price((FundUnit) instrument, day, trail);
      case REPO, PROMISE, MONEY_MARKET, DEPOSIT, PARTICIPATION_ACCOUNT ->
          new DealRule().price((Deal) instrument, day, trail);
    };
  }
}
