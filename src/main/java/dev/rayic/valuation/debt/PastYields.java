package dev.rayic.valuation.debt;

import dev.rayic.core.Refusal;
import dev.rayic.core.TimeWindow;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Kind;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;

/** A bond's yield on an earlier day, solved from that day's trade or quote as its rule would. */
public final class PastYields {
  private PastYields() {}

  /** The days since one on which the bond has a price of any sort. */
  public static Set<LocalDate> days(Bond bond, LocalDate from, Day day) {
    return bond.kind() == Kind.EUROBOND
        ? VendorQuotes.of(bond, day).daysSince(from)
        : day.market().timeline(DebtTrade.class, day.debtKey(bond), from).days();
  }

  /** Empty if the day has no price that serves, or lacks what an indexed or floating bond needs. */
  public static Optional<Double> on(Bond bond, LocalDate date, Day today) {
    Day then = today.on(date);
    Trail unused = new Trail();
    try {
      BondFlows flows = new BondFlows(bond, then, unused);
      return anchor(bond, flows, then)
          .map(new Indexation(bond, then, unused)::strip)
          .map(anchor -> new RollForward(then, unused).solve(anchor, flows.after(anchor.date())));
    } catch (Refusal notOnFile) {
      return Optional.empty();
    }
  }

  private static Optional<StartingPrice> anchor(Bond bond, BondFlows flows, Day then) {
    if (bond.kind() == Kind.EUROBOND) {
      return VendorQuotes.of(bond, then)
          .lastPair(then.date(), TimeWindow.WHOLE_DAY)
          .map(
              pair ->
                  new StartingPrice(
                      flows.dirty(
                          VendorQuotes.restate(pair.mid(), pair.bid(), bond, then).doubleValue(),
                          then.priceDate()),
                      then.priceDate(),
                      then.date(),
                      pair.bid().origin(),
                      false));
    }
    return then.market().on(DebtTrade.class, then.debtKey(bond), then.date()).stream()
        .min(Comparator.comparing(DebtTrade::valueDate))
        .map(StartingPrice::of);
  }
}
