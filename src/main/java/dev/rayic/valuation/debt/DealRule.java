package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;

/**
 * Directive 4.10(b) and the Communiqué: a deal earns its own return up to the next business day.
 */
public final class DealRule implements Rule<Deal> {

  @Override
  public Priced price(Deal deal, Day day, Trail trail) {
    Origin origin = deal.identity().origin();
    if (deal.start().isAfter(day.date())) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "{0} starts on {1}, after the valuation day. Correct its start, or take it out of the positions.",
              deal.id(), deal.start()),
          origin);
    }
    int term = deal.term();
    int days = Math.min(term, BusinessCalendar.daysBetween(deal.start(), day.priceDate()));
    BigDecimal atMaturity = deal.withInterest(term);
    double growth = atMaturity.doubleValue() / 100;
    trail.step(
        text(
            "At {0}% for {1} days on a year of {2}, 100 becomes {3} on {4} ({5}).",
            deal.ratePct(), term, deal.basis(), atMaturity, deal.maturity(), origin.describe()));
    Priced priced;
    if (deal.accrual() == Deal.Accrual.SIMPLE || days == term) {
      trail.step(text("Simple return for {0} days: {1}.", days, deal.withInterest(days)));
      priced = Priced.at(deal.withInterest(days), origin, deal.start());
    } else {
      double price = 100 * Math.pow(growth, days / (double) term);
      trail.step(text("Compounded for {0} of its {1} days: {2}.", days, term, price));
      priced = Priced.at(price, origin, deal.start());
    }
    boolean overTheCounter =
        !deal.listed() && (deal.kind() == Kind.REPO || deal.kind() == Kind.PROMISE);
    return priced
        .yielding(Math.pow(growth, 365.0 / term) - 1)
        .under(overTheCounter ? "4.10(b)" : "II-14.2/9");
  }
}
