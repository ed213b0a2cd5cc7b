package dev.rayic.valuation.debt;

import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Kind;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a bond pays its holder. */
public final class BondPayments {
  /**
   * Principal that is repaid while the nominal stays.
   *
   * @param paid in the unit of the bond's price
   * @param part of what was outstanding before it
   */
  public record Instalment(double paid, double part) {}

  private BondPayments() {}

  /**
   * Whether the books of T hold its payments up to A. A eurobond that accrues only to T still has
   * tomorrow's payment in its price, so that is never booked ahead.
   */
  public static boolean areBookedAhead(Bond bond, Day day) {
    return day.setting(Policy.FLOWS_IN_BOOKS_TO) == Policy.UpTo.A
        && (bond.kind() != Kind.EUROBOND
            || day.setting(Policy.EUROBOND_ACCRUAL_TO) == Policy.UpTo.A);
  }

  /** The coupons and principal after one date and up to another, in the unit of its price. */
  public static double between(Bond bond, LocalDate after, LocalDate upTo, Day day) {
    Trail unused = new Trail();
    return new BondFlows(bond, day, unused)
        .between(after, upTo).stream()
            .filter(flow -> flow.amount() != 0)
            .mapToDouble(
                flow ->
                    flow.amount() * new Indexation(bond, day, unused).factorOfPayment(flow.date()))
            .sum();
  }

  /** The dates of those payments. */
  public static NavigableSet<LocalDate> dates(Bond bond, LocalDate after, LocalDate upTo, Day day) {
    return new BondFlows(bond, day, new Trail())
        .between(after, upTo).stream()
            .map(Flow::date)
            .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * False if an earlier coupon stands in for one of them, which serves a price but is no money to
   * book.
   */
  public static boolean areFixed(Bond bond, LocalDate after, LocalDate upTo, Day day) {
    return bond.coupon().type() != CouponTerms.Type.FLOATING
        || new BondFlows(bond, day, new Trail()).areFixed(after, upTo);
  }

  /** The principal that it repays after one date and up to another, if any. */
  public static Optional<Instalment> instalment(
      Bond bond, LocalDate after, LocalDate upTo, Day day) {
    Trail unused = new Trail();
    List<Flow> flows =
        new BondFlows(bond, day, unused)
            .between(after, upTo).stream().filter(flow -> flow.principal() > 0).toList();
    return flows.stream()
        .findFirst()
        .map(
            first ->
                new Instalment(
                    flows.stream()
                        .mapToDouble(
                            flow ->
                                flow.principal()
                                    * new Indexation(bond, day, unused)
                                        .factorOfPayment(flow.date()))
                        .sum(),
                    flows.stream().mapToDouble(Flow::principal).sum() / first.outstanding()));
  }
}
