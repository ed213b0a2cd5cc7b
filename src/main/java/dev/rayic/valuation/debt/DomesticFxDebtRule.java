package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Severity;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.market.observation.Quote;
import dev.rayic.pricing.Discounting;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Directive 4.5: foreign-currency debt issued in Türkiye. */
public final class DomesticFxDebtRule implements Rule<Bond> {

  @Override
  public PriceBuilder price(Bond bond, Day day, Trail trail) {
    return price(bond, day.date(), day, trail);
  }

  /**
   * For a trade that has not settled: the usual price, without the payments up to its value date,
   * which are the seller's.
   */
  public PriceBuilder forward(Bond bond, LocalDate valueDate, Day day, Trail trail) {
    return price(bond, day.has(Correction.SELLERS_COUPON) ? valueDate : day.date(), day, trail);
  }

  private static PriceBuilder price(Bond bond, LocalDate ownedFrom, Day day, Trail trail) {
    BondFlows flows = new BondFlows(bond, day, trail);
    RollForward roll = new RollForward(day, trail);
    Optional<Quote> close =
        day.halfDay()
                && day.setting(Policy.HOME_FX_DEBT_HALF_DAY)
                    == Policy.HomeFxDebtHalfDay.VENDOR_CLOSE
            ? VendorQuotes.of(bond, day)
                .last(day.date(), day.setting(Policy.HALF_DAY_WINDOW), Quote.Field.CLOSE)
            : Optional.empty();
    StartingPrice anchor =
        close
            .map(quote -> fromVendor(quote, bond, flows, day, trail))
            .orElseGet(() -> StartingPrices.nextDayOrAny(bond, day, trail));
    boolean current =
        !anchor.seen().isBefore(day.date())
            && ((day.has(Correction.ANY_VALUE_DATE) && !anchor.atIssue())
                ? anchor.date().equals(day.priceDate())
                : anchor.date().isAfter(day.date()));
    List<Flow> payments = flows.after(anchor.date());
    RolledPrice rolled = current ? roll.asQuoted(anchor, payments) : roll.method1(anchor, payments);
    if (payments.stream()
        .anyMatch(flow -> flow.date().isAfter(day.date()) && !flow.date().isAfter(ownedFrom))) {
      trail.step(text("valuation.payments-are-sellers", ownedFrom));
      List<Flow> bought = payments.stream().filter(flow -> flow.date().isAfter(ownedFrom)).toList();
      double rate = roll.solve(anchor, payments);
      roll.discount(bought, rate, day.priceDate());
      Discounting later = new Discounting(bought, day.priceDate());
      // A quoted price for A is without them already, and needs no solver.
      rolled =
          current && ownedFrom.equals(day.priceDate())
              ? RolledPrice.quoted(anchor.price(), later, 0)
              : RolledPrice.discounted(later, rate, 0);
    }
    return rolled
        .priced(bond, anchor, 1)
        .accruing(flows.accrued(day.priceDate()))
        .under(close.isPresent() ? "5(1)" : current ? "4.5(a)" : "4.5(b)");
  }

  /** Article 5(1). Vendors quote bonds clean, so the accrued interest is added. */
  private static StartingPrice fromVendor(
      Quote close, Bond bond, BondFlows flows, Day day, Trail trail) {
    boolean movedSince =
        VendorQuotes.of(bond, day)
            .last(day.date(), day.setting(Policy.HALF_DAY_WINDOW), Quote.Field.LAST)
            .filter(last -> last.value().compareTo(close.value()) != 0)
            .isPresent();
    if (movedSince || day.halfDayFallback() == Severity.WARNING) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.close-maybe-previous-day", close.value(), close.time()),
          close.origin());
    }
    double clean = VendorQuotes.priced(close, bond, day, trail).amount().doubleValue();
    return new StartingPrice(
        flows.dirty(clean, day.priceDate()), day.priceDate(), day.date(), close.origin(), false);
  }
}
