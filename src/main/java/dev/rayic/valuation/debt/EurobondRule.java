package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.market.observation.Quote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import dev.rayic.valuation.VendorQuotes.Pair;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;

/** Directive 4.4 and 5(2): debt issued abroad is the vendor's mid plus accrued interest. */
public final class EurobondRule implements Rule<Bond> {

  /** A mid, and whether it is the one that the policy asks for or an earlier one. */
  private record Found(Pair pair, boolean current) {}

  @Override
  public PriceBuilder price(Bond bond, Day day, Trail trail) {
    Day upTo =
        day.setting(Policy.EUROBOND_ACCRUAL_TO) == Policy.UpTo.T ? day.pricedOn(day.date()) : day;
    BondFlows flows = new BondFlows(bond, day, trail);
    RollForward roll = new RollForward(upTo, trail);
    if (!bond.maturity().isAfter(upTo.priceDate())) {
      return PriceBuilder.at(
              roll.dueByPriceDate(flows.after(day.date())), bond.identity().origin(), day.date())
          .exposed(Exposure.FIXED)
          .under("4.4");
    }
    return price(bond, upTo.priceDate(), flows, roll, day, trail);
  }

  /** For a trade that has not settled: accrued to its value date, with no coupon before that. */
  public PriceBuilder forward(Bond bond, LocalDate valueDate, Day day, Trail trail) {
    return price(
        bond,
        valueDate,
        new BondFlows(bond, day, trail),
        new RollForward(day.pricedOn(valueDate), trail).withoutDueFlows(),
        day,
        trail);
  }

  private PriceBuilder price(
      Bond bond, LocalDate to, BondFlows flows, RollForward roll, Day day, Trail trail) {
    Found found = find(bond, day, trail);
    Quote bid = found.pair().bid();
    double mid = VendorQuotes.restate(found.pair().mid(), bid, bond, day).doubleValue();
    trail.step(
        text(
            "valuation.eurobond-mid",
            bid.value(),
            found.pair().ask().value(),
            bid.date(),
            bid.time(),
            mid,
            bid.origin().describe()));
    boolean rolls =
        !found.current() && day.setting(Policy.EUROBOND_NO_QUOTE) == Policy.NoQuote.ROLLED;
    LocalDate date = rolls ? day.calendar().next(bid.date()) : to;
    StartingPrice anchor =
        new StartingPrice(flows.dirty(mid, date), date, bid.date(), bid.origin(), false);
    RolledPrice rolled =
        rolls ? roll.method1(anchor, flows.after(date)) : roll.asQuoted(anchor, flows.after(date));
    return rolled
        .priced(bond, anchor, 1)
        .accruing(flows.accrued(to))
        .under(day.halfDay() ? "5(2)" : found.current() ? "4.4(a)" : "4.4(c)");
  }

  private static Found find(Bond bond, Day day, Trail trail) {
    VendorQuotes.require(day, trail);
    VendorQuotes quotes = VendorQuotes.of(bond, day);
    Supplier<Refusal> none = () -> quotes.none(bond, text("valuation.bid-and-ask"));
    if (day.halfDay()
        && day.setting(Policy.EUROBOND_HALF_DAY) == Policy.EurobondHalfDay.LAST_FULL_DAY) {
      Pair last =
          quotes
              .before(
                  day.date(),
                  date ->
                      day.calendar().isHalfDay(date)
                          ? Optional.empty()
                          : quotes.lastPair(date, TimeWindow.WHOLE_DAY))
              .orElseThrow(none);
      Severity severity =
          last.bid().date().isBefore(day.previous()) ? Severity.WARNING : day.halfDayFallback();
      trail.note(
          Finding.info(Code.STALE_PRICE, text("valuation.half-day-final-mid", last.bid().date()))
              .as(severity)
              .at(last.bid().origin()));
      return new Found(last, true);
    }
    TimeWindow window =
        day.setting(day.halfDay() ? Policy.HALF_DAY_WINDOW : Policy.EUROBOND_WINDOW);
    Optional<Pair> inWindow = quotes.lastPair(day.date(), window);
    if (inWindow.isPresent()) {
      VendorQuotes.warnIfEarly(inWindow.get().bid(), window, null, day, trail);
      return new Found(inWindow.get(), true);
    }
    Pair earlier =
        quotes
            .lastPair(day.date(), window.upToEnd())
            .or(
                () ->
                    quotes.before(day.date(), date -> quotes.lastPair(date, TimeWindow.WHOLE_DAY)))
            .orElseThrow(none);
    quotes.warnOfZero(trail);
    trail.warn(
        Code.STALE_PRICE,
        text("valuation.other-bid-ask-used", window, earlier.bid().date(), earlier.bid().time()),
        earlier.bid().origin());
    return new Found(earlier, false);
  }
}
