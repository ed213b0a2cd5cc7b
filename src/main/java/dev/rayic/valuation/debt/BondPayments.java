package dev.rayic.valuation.debt;

import dev.rayic.instrument.Bond;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;

/** What a bond has paid its holder, for the checks. */
public final class BondPayments {
  private BondPayments() {}

  /**
   * The coupons and principal after one date and up to another, in the unit of its price. A linked
   * bond's take the day's index.
   */
  public static double between(Bond bond, LocalDate after, LocalDate upTo, Day day) {
    Trail unused = new Trail();
    double paid =
        new BondFlows(bond, day, unused)
            .after(after).stream()
                .filter(flow -> flow.date().isAfter(after) && !flow.date().isAfter(upTo))
                .mapToDouble(Flow::amount)
                .sum();
    return paid == 0 ? 0 : paid * new Indexation(bond, day, unused).factor();
  }
}
