package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Terms;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Price;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares the terms of what a fund holds with those of its last priced day. The expected price
 * cannot see such a slip, since it takes any change in a line's price for the market's.
 */
record TermChanges(Day day, LastPricedDay last) {
  static List<Finding> of(CheckedFund fund, LastPricedDay last, InstrumentFacts facts) {
    List<Finding> found = new ArrayList<>();
    for (Holding now : fund.today().values()) {
      Holding old = fund.before().get(now.name());
      if (old != null && !isShare(old, now) && !(isDeal(old) && isDeal(now))) {
        facts.changedTerms(last, old.price(), now.price()).ifPresent(found::add);
      }
    }
    found.addAll(new DealChanges(fund, new TermChanges(fund.day(), last)).findings());
    return found;
  }

  /** A share has no terms, and a fund of shares alone need not wait for the archive. */
  private static boolean isShare(Holding old, Holding now) {
    return old.identity().kind() == Kind.SHARE && now.identity().kind() == Kind.SHARE;
  }

  private static boolean isDeal(Holding holding) {
    return holding.identity().kind().isDeal();
  }

  Optional<Instrument> earlier(Price old) {
    return last.terms().of(old.identity());
  }

  Optional<Instrument> current(Price now) {
    return Optional.ofNullable(day.instruments().rows().get(now.identity().key()));
  }

  Optional<Finding> between(Price old, Price now) {
    Instrument was = earlier(old).orElse(null);
    Instrument is = current(now).orElse(null);
    if (was == null || is == null) {
      boolean pending =
          old.identity().kind() == Kind.FORWARD_SETTLED
              || now.identity().kind() == Kind.FORWARD_SETTLED;
      return pending
          ? Optional.empty()
          : finding(old.terms().changesTo(now.terms()), Optional.empty(), now.identity());
    }
    if (was instanceof Contract ended && !ended.maturity().isAfter(day.date())) {
      // Its code has passed to a new contract.
      return Optional.empty();
    }
    CouponChanges coupons = new CouponChanges(day, last.date());
    return finding(
        Terms.of(was).changesTo(Terms.of(is)).stream()
            .filter(change -> !isEvent(change, is, coupons))
            .toList(),
        coupons.first(was, is),
        is.identity());
  }

  /** What happens in an instrument's life: a barrier is reached, or a floating coupon is fixed. */
  private static boolean isEvent(Terms.Change change, Instrument is, CouponChanges coupons) {
    return switch (change.column()) {
      case "knocked" -> Boolean.TRUE.equals(change.is());
      case "period_coupon", "annual_coupon" ->
          is instanceof Bond bond && coupons.mayBeRefixed(bond);
      default -> false;
    };
  }

  private Optional<Finding> finding(
      List<Terms.Change> changes, Optional<CouponChanges.Change> coupon, Identity now) {
    List<Text> parts = new ArrayList<>();
    changes.forEach(change -> parts.add(wasAndIs(change.column(), change.was(), change.is())));
    coupon.ifPresent(change -> parts.add(change.what()));
    return parts.stream()
        .reduce((some, next) -> text("{0}; {1}", some, next))
        .map(
            all ->
                Finding.warning(Code.TERMS_CHANGED, text("check.terms-changed", last.date(), all))
                    .about(now.key())
                    .at(changes.isEmpty() ? coupon.orElseThrow().origin() : now.origin())
                    .orAt(now.origin()));
  }

  static Text wasAndIs(Object term, @Nullable Object was, @Nullable Object is) {
    return text("check.term-was-and-is", term, shown(was), shown(is));
  }

  private static Object shown(@Nullable Object value) {
    return value == null ? text("check.not-given") : value;
  }
}
