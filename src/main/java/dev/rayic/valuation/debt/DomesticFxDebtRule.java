package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.Quote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.util.Optional;

/** Directive 4.5: foreign-currency debt issued in Türkiye. */
public final class DomesticFxDebtRule implements Rule<Bond> {

  @Override
  public Priced price(Bond bond, Day day, Trail trail) {
    BondFlows flows = new BondFlows(bond, day, trail);
    RollForward roll = new RollForward(day, trail);
    Optional<Quote> close =
        day.halfDay()
            ? VendorQuotes.of(bond, day)
                .last(day.date(), day.setting(Policy.HALF_DAY_WINDOW), Quote.Field.CLOSE)
            : Optional.empty();
    Anchor anchor =
        close
            .map(quote -> fromVendor(quote, bond, flows, day, trail))
            .orElseGet(
                () -> Anchors.latest(bond, trade -> Anchors.isNextDay(trade, day), day, trail));
    day.market()
        .latest(
            DebtTrade.class,
            bond.identity().key(),
            anchor.seen().plusDays(1),
            day.date(),
            DebtTrade::sameDay)
        .forEach(
            later ->
                trail.warn(
                    Code.STALE_PRICE,
                    text(
                        "It traded for same-day value at {0} on {1}, but only a next-day price serves here. If that trade is the fair value, enter it in overrides.csv.",
                        later.price(), later.date()),
                    later.origin()));
    boolean current = !anchor.seen().isBefore(day.date()) && anchor.date().isAfter(day.date());
    Rolled rolled =
        current
            ? roll.asQuoted(anchor, flows.after(anchor.date()))
            : roll.method1(anchor, flows.after(anchor.date()));
    return rolled
        .priced(bond, anchor, 1)
        .accruing(flows.accrued(day.priceDate()))
        .under(close.isPresent() ? "5(1)" : current ? "4.5(a)" : "4.5(b)");
  }

  /** Article 5(1). Vendors quote bonds clean, so the accrued interest is added. */
  private static Anchor fromVendor(Quote close, Bond bond, BondFlows flows, Day day, Trail trail) {
    double clean = VendorQuotes.priced(close, bond, trail).amount().doubleValue();
    return new Anchor(
        flows.dirty(clean, day.priceDate()), day.priceDate(), day.date(), close.origin(), false);
  }
}
