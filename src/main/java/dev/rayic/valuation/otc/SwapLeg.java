package dev.rayic.valuation.otc;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedCoupon;
import dev.rayic.instrument.Swap;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Step;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The payments after T of one leg, per 100 of its notional. */
final class SwapLeg {
  private record Payment(LocalDate date, int days, ToDoubleFunction<Scenario> amount) {}

  private final Swap swap;
  private final Swap.Leg leg;
  private final Day day;
  private final Trail trail;
  private final Curve curve;
  private final PaymentCycle cycle;
  private final List<Payment> payments = new ArrayList<>();

  SwapLeg(Swap swap, Swap.Leg leg, boolean takesListedCoupons, Day day, Trail trail) {
    this.swap = swap;
    this.leg = leg;
    this.day = day;
    this.trail = trail;
    this.curve = Curve.require(leg.curve(), leg.currency(), day, trail);
    boolean exchangesPrincipal = swap.kind() == Kind.CROSS_CURRENCY_SWAP;
    this.cycle = swap.cycle(leg, day.edition());
    List<LocalDate> ends = swap.periodEnds(leg, day.edition());
    Map<LocalDate, Double> listed = takesListedCoupons ? listed(ends) : Map.of();
    if (exchangesPrincipal) {
      pay(swap.start(), () -> scenario -> -100);
    }
    for (int i = 0; i < ends.size(); i++) {
      LocalDate start = i == 0 ? swap.start() : ends.get(i - 1);
      LocalDate end = ends.get(i);
      Double known = listed.get(end);
      pay(end, () -> known != null ? scenario -> known : coupon(start, end));
    }
    if (exchangesPrincipal) {
      pay(swap.maturity(), () -> scenario -> 100);
    }
    curve.cite(payments.stream().mapToInt(Payment::days), trail);
  }

  double presentValue(Scenario scenario) {
    double value = 0;
    for (Payment payment : payments) {
      value += payment.amount().applyAsDouble(scenario) * curve.discount(payment.days(), scenario);
    }
    return value;
  }

  List<Step.Row> table() {
    return payments.stream()
        .map(
            payment ->
                new Step.Row(
                    payment.date(),
                    payment.amount().applyAsDouble(Scenario.TODAY),
                    payment.days(),
                    curve.discount(payment.days(), Scenario.TODAY)))
        .toList();
  }

  /** What was due by T is in the books. */
  private void pay(LocalDate date, Supplier<ToDoubleFunction<Scenario>> amount) {
    if (date.isAfter(day.date())) {
      payments.add(new Payment(date, daysBetween(day.date(), date), amount.get()));
    }
  }

  private Map<LocalDate, Double> listed(List<LocalDate> ends) {
    Map<LocalDate, Double> known = new HashMap<>();
    for (ListedCoupon row : swap.listed()) {
      if (!ends.contains(row.date())) {
        throw new Refusal(
            Code.BAD_TERMS,
            text("valuation.not-swap-payment-date", row.date(), swap.id(), swap.maturity()),
            row.origin());
      }
      row.knownOn(day.date())
          .ifPresent(
              amount -> {
                known.put(row.date(), amount);
                if (row.date().isAfter(day.date())) {
                  trail.step(
                      text(
                          "valuation.swap-listed-coupon",
                          row.date(),
                          amount,
                          row.origin().describe()));
                }
              });
    }
    return known;
  }

  private ToDoubleFunction<Scenario> coupon(LocalDate start, LocalDate end) {
    double years = leg.dayCount().years(start, end, cycle, end);
    boolean running = !start.isAfter(day.date());
    if (leg.fixedPct() != null || (running && leg.fixingPct() != null)) {
      double amount =
          years * (leg.fixedPct() != null ? leg.fixedPct() : fixing(start) + leg.spreadPct());
      return scenario -> amount;
    }
    double grown = start.isBefore(day.date()) ? compoundedSince(start) : 1;
    int from = Math.max(0, daysBetween(day.date(), start));
    int to = daysBetween(day.date(), end);
    curve.cite(IntStream.of(from).filter(days -> days > 0), trail);
    return scenario ->
        100 * (grown * curve.discount(from, scenario) / curve.discount(to, scenario) - 1)
            + leg.spreadPct() * years;
  }

  /**
   * The column has no date, so nothing else would show that it was left at the last period's rate.
   */
  private double fixing(LocalDate start) {
    if (start.isAfter(swap.start()) && start.isAfter(day.previous())) {
      trail.warn(
          Code.COUPON_NOT_FIXED,
          text("valuation.swap-check-fixing", start, requireNonNull(leg.fixingPct())),
          swap.identity().origin());
    }
    return requireNonNull(leg.fixingPct());
  }

  /** The overnight rate from the period's start to T; the curve takes over from there. */
  private double compoundedSince(LocalDate start) {
    if (leg.overnight().isEmpty()) {
      throw new Refusal(
          Code.NO_MODEL_INPUT,
          text("valuation.swap-period-no-rate", start),
          swap.identity().origin());
    }
    double grown = 1;
    List<Origin> rows = new ArrayList<>();
    for (LocalDate date = start; date.isBefore(day.date()); date = day.calendar().next(date)) {
      LocalDate fixed = day.calendar().minus(date, 0);
      SeriesPoint rate =
          day.market().series(leg.overnight()).on(fixed).stream()
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          Code.NO_MODEL_INPUT,
                          text("valuation.overnight-rate-missing", leg.overnight(), fixed)));
      rows.add(rate.origin());
      grown *=
          1
              + rate.value().doubleValue()
                  / 100
                  * daysBetween(date, day.calendar().next(date))
                  / leg.dayCount().basis();
    }
    trail.step(
        text(
            "valuation.swap-index-compounded",
            leg.overnight(),
            start,
            day.date(),
            text(
                "{0} ({1} … {2})",
                grown, rows.get(0).describe(), rows.get(rows.size() - 1).describe())));
    return grown;
  }
}
