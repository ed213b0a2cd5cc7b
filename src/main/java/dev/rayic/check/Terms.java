package dev.rayic.check;

import dev.rayic.core.Money;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.Note;
import dev.rayic.instrument.OtcOption;
import dev.rayic.instrument.Swap;
import dev.rayic.pricing.option.Payoff;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which an instrument's price rests, each under the name of its column. What is set
 * anew during its life, such as a floating leg's fixing, is no term.
 */
final class Terms {
  /** A term with two values. One is absent if its cell was empty. */
  record Change(String column, @Nullable Object was, @Nullable Object is) {}

  private final Map<String, Object> values = new LinkedHashMap<>();

  private Terms() {}

  /** The few that a price carries with it, for an instrument that has no row. */
  static Terms of(Price price) {
    Terms terms = new Terms();
    terms.put("kind", price.identity().kind());
    terms.put("currency", price.identity().currency());
    // An exchange may move the expiry of its own contracts.
    Kind kind = price.identity().kind();
    terms.put(
        "maturity", kind == Kind.FUTURE || kind == Kind.LISTED_OPTION ? null : price.maturity());
    return terms;
  }

  static Terms of(Instrument instrument) {
    Terms terms = new Terms();
    terms.put("kind", instrument.kind());
    terms.put("currency", instrument.currency());
    terms.put("ticker", instrument.identity().ticker());
    terms.put("isin", instrument.identity().isin());
    if (instrument instanceof Bond bond) {
      terms.bond(bond);
    } else if (instrument instanceof Deal deal) {
      terms.deal(deal);
    } else if (instrument instanceof Forward forward) {
      terms.contract(forward.underlying(), forward.maturity(), forward.curve());
      terms.put("strike", forward.strike());
    } else if (instrument instanceof OtcOption option) {
      terms.option(option);
    } else if (instrument instanceof Swap swap) {
      terms.swap(swap);
    } else if (instrument instanceof Note note) {
      terms.note(note);
    } else if (instrument instanceof Metal metal) {
      terms.put("underlying", metal.symbol().name());
      terms.put("unit", metal.unit());
      terms.put("fineness", metal.fineness());
    } else if (instrument instanceof ForeignShare share) {
      terms.put("exchange", share.exchange().mic());
    }
    return terms;
  }

  /**
   * A ticker or an ISIN that is given for the first time, or no longer, names the same security.
   */
  List<Change> changesTo(Terms now) {
    return Stream.concat(values.keySet().stream(), now.values.keySet().stream())
        .distinct()
        .map(column -> new Change(column, values.get(column), now.values.get(column)))
        .filter(change -> !Objects.equals(change.was(), change.is()))
        .filter(
            change ->
                !List.of("ticker", "isin").contains(change.column())
                    || (change.was() != null && change.is() != null))
        .toList();
  }

  private void put(String column, @Nullable Object value) {
    if (value != null && !value.equals("")) {
      values.put(column, value instanceof BigDecimal number ? Money.trimmed(number) : value);
    }
  }

  private void deal(Deal deal) {
    put("start", deal.start());
    put("maturity", deal.maturity());
    put("rate_pct", deal.ratePct());
    put("day_count", deal.dayCount().label());
    put("accrual", deal.accrual());
    put("listed", deal.listed());
  }

  private void bond(Bond bond) {
    CouponTerms coupon = bond.coupon();
    put("issue_date", bond.issueDate());
    put("issue_price", bond.issuePrice());
    put("maturity", bond.maturity());
    put("coupon_type", coupon.type());
    put("period", coupon.period());
    put("first_coupon", coupon.firstCoupon());
    put("period_coupon", coupon.perPeriod());
    put("annual_coupon", coupon.perYear());
    put("day_count", coupon.dayCount().label());
    if (bond.link() instanceof BondLink.Cpi cpi) {
      put("base_year", cpi.baseYear());
      put("base_index", cpi.baseIndex());
    } else if (bond.link() instanceof BondLink.Overnight overnight) {
      put("index", overnight.index());
      put("lag", overnight.lag());
      put("spread_pct", overnight.spreadPct());
    }
  }

  private void note(Note note) {
    put("listed", note.listed());
    put("exchange", note.exchange() == null ? null : note.exchange().mic());
    put("issue_date", note.issueDate());
    put("issue_price", note.issuePrice());
    put("maturity", note.maturity());
    put("price_per", note.pricePer());
  }

  private void contract(String underlying, LocalDate maturity, String curve) {
    put("underlying", underlying);
    put("maturity", maturity);
    put("curve", curve);
  }

  private void option(OtcOption option) {
    contract(option.underlying(), option.maturity(), option.curve());
    put("style", option.style());
    put("model", option.model());
    put("knocked", option.knocked());
    OtcOption.Averaging averaging = option.averaging();
    if (averaging != null) {
      put("start", averaging.start());
      put("period", averaging.period());
      put("average", averaging.geometric() ? "geometric" : "arithmetic");
    }
    option.level().ifPresent(this::level);
    Payoff payoff = option.payoff();
    if (payoff instanceof Payoff.Vanilla vanilla) {
      vanilla(vanilla);
    } else if (payoff instanceof Payoff.Digital digital) {
      vanilla(digital.trigger());
      put("payout", digital.cash());
    } else if (payoff instanceof Payoff.Barrier barrier) {
      vanilla(barrier.vanilla());
      put("rebate", barrier.rebate());
    } else if (payoff instanceof Payoff.Touch touch) {
      put("payout", touch.cash());
      put("pay_at", touch.paidAtHit() ? "hit" : "expiry");
    }
  }

  private void vanilla(Payoff.Vanilla vanilla) {
    put("right", vanilla.call() ? "call" : "put");
    put("strike", vanilla.strike());
  }

  private void level(Payoff.Level level) {
    put("barrier_type", (level.up() ? "up-and-" : "down-and-") + (level.knocksIn() ? "in" : "out"));
    put("barrier", level.price());
  }

  private void swap(Swap swap) {
    put("start", swap.start());
    put("maturity", swap.maturity());
    put("strike", swap.secondNotional());
    leg("", swap.first());
    leg("leg2_", swap.second());
  }

  private void leg(String prefix, Swap.Leg leg) {
    put(prefix + "currency", leg.currency());
    put(prefix + "curve", leg.curve());
    put(prefix + "period", leg.period());
    put(prefix + "day_count", leg.dayCount().label());
    put(prefix + "rate_pct", leg.fixedPct());
    put(prefix + "spread_pct", leg.spreadPct());
    put(prefix + "index", leg.overnight());
  }
}
