package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;

/** Directive 4.10 and the Communiqué: a deal earns its own return up to the next business day. */
public final class DealRule implements Rule<Deal> {

  @Override
  public PriceBuilder price(Deal deal, Day day, Trail trail) {
    Origin origin = deal.identity().origin();
    if (deal.start().isAfter(day.date())) {
      throw new Refusal(
          Code.BAD_TERMS, text("valuation.deal-not-started", deal.id(), deal.start()), origin);
    }
    int term = deal.term();
    int days = Math.min(term, BusinessCalendar.daysBetween(deal.start(), day.priceDate()));
    double growth = deal.repayment().doubleValue() / 100;
    trail.step(
        text(
            "valuation.deal-maturity-value",
            deal.ratePct(),
            deal.daysTo(deal.maturity()),
            deal.dayCount().basis(),
            deal.repayment(),
            deal.maturity(),
            origin.describe()));
    boolean overTheCounter = deal.isOverTheCounter();
    if (overTheCounter) {
      RepoMarket.checkFairPrice(deal, day, trail);
    }
    boolean atMarket =
        overTheCounter
            && deal.kind() == Kind.REPO
            && days < term
            && day.setting(Policy.OTC_REPO) == Policy.OtcRepo.EXCHANGE_RATE;
    RepoRate market = atMarket ? RepoMarket.valuationRate(deal, term - days, day, trail) : null;
    PriceBuilder priced =
        market != null
            ? atExchangeRate(deal, term - days, market, trail)
            : atOwnReturn(deal, growth, day, trail);
    Exposure exposure = market == null ? Exposure.FIXED : exposure(deal, term - days, market);
    double compounded = Math.pow(growth, 365.0 / term);
    return priced
        .exposed(
            exposure.lasting(new Exposure.Term((term - days) / 365.0 / compounded, term - days)))
        .yielding(compounded - 1)
        .under(atMarket ? "4.10" : overTheCounter ? "4.10(b)" : "II-14.2/9");
  }

  private static Exposure exposure(Deal deal, int daysLeft, RepoRate market) {
    Factor.Rate curve = new Factor.Rate(deal.currency(), deal.currency(), daysLeft);
    double rate = market.ratePct().doubleValue() / 100;
    return Exposure.of(scenario -> discounted(deal, daysLeft, rate + scenario.move(curve)) / 100);
  }

  private static Deal.Accrual accrual(Deal deal, Day day) {
    return deal.accrual() != null
        ? deal.accrual()
        : deal.kind() == Kind.PARTICIPATION_ACCOUNT
            ? day.setting(Policy.PARTICIPATION_ACCRUAL)
            : Deal.Accrual.COMPOUND;
  }

  private static PriceBuilder atOwnReturn(Deal deal, double growth, Day day, Trail trail) {
    int days = deal.daysTo(day.priceDate());
    int term = deal.daysTo(deal.maturity());
    if (accrual(deal, day) == Deal.Accrual.SIMPLE || days == term) {
      trail.step(
          text(
              "valuation.deal-simple-sum",
              days,
              deal.ratePct(),
              deal.dayCount().basis(),
              deal.withInterest(days)));
      return PriceBuilder.at(deal.withInterest(days), deal.identity().origin(), deal.start());
    }
    double price = 100 * Math.pow(growth, days / (double) term);
    trail.step(text("valuation.deal-compounded-sum", days, term, growth, price));
    return PriceBuilder.at(price, deal.identity().origin(), deal.start());
  }

  private static double discounted(Deal deal, int daysLeft, double rate) {
    return deal.repayment().doubleValue() / (1 + rate * daysLeft / deal.dayCount().basis());
  }

  private static PriceBuilder atExchangeRate(Deal deal, int daysLeft, RepoRate rate, Trail trail) {
    double price = discounted(deal, daysLeft, rate.ratePct().doubleValue() / 100);
    trail.step(
        text(
            "valuation.deal-discounted-sum",
            daysLeft,
            rate.ratePct(),
            rate.days(),
            rate.origin().describe(),
            deal.repayment(),
            deal.dayCount().basis(),
            price));
    return PriceBuilder.at(price, rate.origin(), rate.date());
  }
}
