package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.pricing.Discounting;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Step;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Ek/2: carries a price to the next business day at its own yield (iç verim oranı). */
final class RollForward {
  private final Day day;
  private final Trail trail;

  private final boolean getsDueFlows;

  RollForward(Day day, Trail trail) {
    this(day, trail, true);
  }

  private RollForward(Day day, Trail trail, boolean getsDueFlows) {
    this.getsDueFlows = getsDueFlows;
    this.day = day;
    this.trail = trail;
  }

  /** By the method that the policy names. */
  RolledPrice roll(StartingPrice anchor, List<Flow> flows, boolean floating) {
    return day.setting(Policy.COUPON_METHOD) == 2
        ? method2(anchor, flows, floating)
        : method1(anchor, flows);
  }

  RolledPrice method1(StartingPrice anchor, List<Flow> flows) {
    Discounting later = new Discounting(flows, day.priceDate());
    if (later.isEmpty()) {
      // The price is the last payment itself, whatever the yield.
      Double solved =
          RolledPrice.quoted(anchor.price(), new Discounting(flows, anchor.date()), 0).yield();
      double due = dueByPriceDate(flows);
      return new RolledPrice(due, later, solved, due);
    }
    double rate = solve(anchor, flows);
    discount(flows, rate, day.priceDate());
    return RolledPrice.discounted(later, rate, dueByPriceDate(flows));
  }

  /** For a price that already holds for A. */
  RolledPrice asQuoted(StartingPrice anchor, List<Flow> flows) {
    Discounting later = new Discounting(flows, day.priceDate());
    return RolledPrice.quoted(later.isEmpty() ? 0 : anchor.price(), later, dueByPriceDate(flows));
  }

  /** For a buyer who settles on the price date, and gets none of the payments up to it. */
  RollForward withoutDueFlows() {
    return new RollForward(day, trail, false);
  }

  /** Starts afresh on each coupon date, from the value there less the coupon. */
  private RolledPrice method2(StartingPrice start, List<Flow> flows, boolean floating) {
    StartingPrice anchor = start;
    for (Flow paid : flows.subList(0, flows.size() - 1)) {
      if (!paid.date().isAfter(anchor.date()) || paid.date().isAfter(day.priceDate())) {
        continue;
      }
      trail.step(text("valuation.payment-moved-day-later", paid.date()));
      List<Flow> moved = flows.stream().map(flow -> project(flow, paid, floating)).toList();
      double rate = solve(anchor, moved);
      double value = discount(moved, rate, paid.date());
      if (paid.date().equals(day.priceDate())) {
        // The value holds this payment already.
        boolean inBooks = day.setting(Policy.FLOWS_IN_BOOKS_TO) == Policy.UpTo.A;
        double others = dueByPriceDate(flows.stream().filter(flow -> !flow.equals(paid)).toList());
        if (inBooks) {
          trail.step(text("valuation.booked-payment-taken-off", paid.date(), paid.amount()));
        }
        return new RolledPrice(
            value + (inBooks ? -paid.amount() : others),
            new Discounting(moved, paid.date()),
            rate,
            inBooks ? 0 : paid.amount() + others);
      }
      anchor = anchor.at(value - paid.amount(), paid.date());
      trail.step(text("valuation.new-starting-price", paid.amount(), paid.date(), anchor.price()));
    }
    return method1(anchor, flows);
  }

  private Flow project(Flow flow, Flow paid, boolean floating) {
    if (flow.date().equals(paid.date())) {
      return flow.on(paid.date().plusDays(1));
    }
    double share =
        day.has(Correction.AMORTISING_FLOATERS) ? flow.outstanding() / paid.outstanding() : 1;
    return floating && flow.date().isAfter(paid.date()) ? flow.paying(paid.coupon() * share) : flow;
  }

  double solve(StartingPrice anchor, List<Flow> flows) {
    double rate =
        new Discounting(flows, anchor.date())
            .yieldFromDirtyPrice(anchor.price())
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_YIELD,
                        text("valuation.no-yield-found", anchor.date(), anchor.price()),
                        anchor.origin()));
    trail.step(text("valuation.yield-found", anchor.date(), anchor.price(), rate * 100));
    return rate;
  }

  double discount(List<Flow> flows, double rate, LocalDate to) {
    List<Step.Row> table = new ArrayList<>();
    for (Flow flow : flows) {
      int days = BusinessCalendar.daysBetween(to, flow.date());
      if (days > 0) {
        table.add(new Step.Row(flow.date(), flow.amount(), days, Discounting.factor(rate, days)));
      }
    }
    double value = new Discounting(flows, to).dirtyPriceFromYield(rate);
    trail.step(text("valuation.flows-discounted", to, value), table);
    return value;
  }

  /** What falls due after T and up to A is no longer in the price, and not yet in the books. */
  double dueByPriceDate(List<Flow> flows) {
    double due = 0;
    for (Flow flow : flows) {
      if (getsDueFlows
          && flow.date().isAfter(day.date())
          && !flow.date().isAfter(day.priceDate())) {
        if (day.setting(Policy.FLOWS_IN_BOOKS_TO) == Policy.UpTo.A) {
          trail.step(text("valuation.payment-already-booked", flow.amount(), flow.date()));
        } else {
          trail.step(text("valuation.unbooked-payment-added", flow.amount(), flow.date()));
          due += flow.amount();
        }
      }
    }
    return due;
  }
}
