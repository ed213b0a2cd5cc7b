package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Swap;
import dev.rayic.ledger.Due;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries the holdings of a fund's last priced day to the day's prices and rates, with what they
 * paid meanwhile.
 */
record HoldingsCarry(
    CheckedFund fund, LastPricedDay last, InstrumentFacts facts, Expectation expected) {
  /**
   * The most that a share may move in a day, which is how roughly its fall shows the terms of an
   * issue.
   */
  private static final double DAILY_LIMIT = 0.1;

  private static final double USUAL_DAY = 0.03;
  private static final Set<Kind> MAY_BE_SPLIT =
      EnumSet.of(Kind.SHARE, Kind.FOREIGN_SHARE, Kind.FUND, Kind.FOREIGN_FUND);

  void carry(Holding old) {
    if (old.isRepaidBy(fund.day().date()) && !fund.isProvidedFor(old.name())) {
      repaid(old);
      return;
    }
    facts.instrument(old.name()).ifPresentOrElse(terms -> carry(old, terms), () -> unpriced(old));
  }

  private void carry(Holding old, Instrument instrument) {
    Holding now = fund.today().get(old.name());
    Price price =
        now != null ? now.price() : facts.usualPrice(fund.fund(), instrument).orElse(null);
    double rate = now != null ? now.rate() : facts.rate(fund.fund(), old.first().conversion());
    boolean ended = instrument.endsBy(fund.day().date());
    // A bond that is still held past its maturity has nothing more to pay by its terms.
    boolean overdue = now != null && instrument.endsBy(last.date());
    double paid =
        instrument instanceof Bond bond && !overdue
            ? bond.multiplier().doubleValue() * facts.paid(bond, old, last)
            : 0;
    if (now != null && paid > 0 && fund.isProvidedFor(old.name())) {
      // An issuer in default may pay, and may not.
      expected.allow(old.settled() * paid * rate);
      paid = 0;
    }
    if (Double.isNaN(paid) || (price == null && !(ended && instrument instanceof Bond))) {
      unpriced(old);
      return;
    }
    double was = old.value() / old.rate();
    double is = old.settled() * paid + (price == null ? 0 : worth(old, now, price));
    if (instrument.kind() == Kind.FUTURE && price != null) {
      double contracts = old.quantity() * instrument.multiplier().doubleValue();
      is = contracts * (price.amount().doubleValue() - old.amount());
    }
    double earned = instrument.kind().isDeal() ? is - was : earnedAtItsYield(old, was);
    expected.carry += earned * old.rate();
    expected.prices += (is - was - earned) * old.rate();
    expected.currency += is * (rate - old.rate());
    if (instrument instanceof Swap) {
      // Its value falls by whatever it pays, which no file shows.
      expected.allow((was - is) * rate * 1.1);
    }
    payments(old, price, paid * rate, rate, ended);
    if (price != null) {
      boolean adjusted = allowForAction(old, now, instrument.kind(), was * rate, is * rate);
      new TradeEffects(fund, last, facts, expected)
          .between(new TradeEffects.Change(old, now, instrument, price, rate), adjusted);
    }
  }

  private double earnedAtItsYield(Holding old, double was) {
    Double yieldRate = old.price().yield();
    if (yieldRate == null) {
      return 0;
    }
    double invested = was - old.settled() * old.price().due() * multiplier(old.price());
    int days = daysBetween(last.priceDate(), fund.day().priceDate());
    return invested * Math.expm1(Math.log1p(yieldRate) * days / 365);
  }

  /**
   * A change in a provision is the board's doing. One that goes with its holding may have been used
   * up.
   */
  void carryProvisions() {
    Line.provisions(fund.result().lines())
        .forEach(provision -> expected.prices += provision.value().doubleValue());
    for (Line old : Line.provisions(last.result().lines())) {
      Holding now = fund.today().get(old.instrument());
      expected.prices -= old.value().doubleValue();
      expected.allow(
          old.value().doubleValue()
              * Math.max(0, 1 - (now == null ? 0 : now.quantity()) / old.quantity().doubleValue()));
    }
  }

  /** A deal whose repayment is not known may have earned interest since its last price. */
  private void repaid(Holding old) {
    double each = unitValue(old.price());
    if (facts.ledger(last).repayment(old, facts.instrument(old.name()).orElse(null))
        instanceof Due.Payment payment) {
      each = payment.each().doubleValue();
    } else {
      int days = daysBetween(last.priceDate(), requireNonNull(old.price().maturity()));
      expected.allow(old.value() * 0.6 / 365 * days);
    }
    double rate = facts.rate(fund.fund(), old.first().conversion());
    expected.carry += old.quantity() * each * old.rate() - old.value();
    expected.currency += old.quantity() * each * (rate - old.rate());
    payments(old, null, each * rate, rate, true);
  }

  private static double worth(Holding old, @Nullable Holding now, Price price) {
    double pending = old.quantity() - old.settled();
    if (pending == 0
        && now != null
        && now.quantity() == old.quantity()
        && now.lines().size() == 1) {
      return now.value() / now.rate();
    }
    return old.settled() * unitValue(price)
        + (pending == 0
            ? 0
            : pending
                * unitValue(now == null ? price : now.lines().get(now.lines().size() - 1).price()));
  }

  static double unitValue(Price price) {
    return (price.amount().doubleValue() - price.scale().offset().doubleValue())
        * multiplier(price);
  }

  private static double multiplier(Price price) {
    return price.scale().multiplier().doubleValue();
  }

  private void payments(
      Holding old, @Nullable Price price, double paidLira, double rate, boolean ended) {
    String name = old.name();
    Origin terms = old.identity().origin();
    double paid = old.settled() * paidLira;
    if (paid != 0) {
      expected.paidByBonds += old.kind().isDeal() ? 0 : paid;
      Supplier<Text> what =
          () -> ended ? text("check.redemption-of", name) : text("check.coupon-of", name);
      expected.suspect(
          -paid, () -> text("check.cause-payment-not-booked", what.get()), name, terms);
      expected.suspect(paid, () -> text("check.cause-booked-twice", what.get()), name, terms);
    }
    if (price != null && price.due() != 0) {
      expected.suspect(
          old.settled() * price.due() * multiplier(price) * rate,
          () -> text("check.cause-payment-booked-early", name),
          name,
          terms);
    }
  }

  /**
   * A dividend, an issue or a split is explained up to the fall in price. It says whether the
   * quantity may have changed without a trade.
   */
  private boolean allowForAction(
      Holding old, @Nullable Holding now, Kind kind, double was, double is) {
    boolean flagged = false;
    boolean adjusted =
        now != null
            && Math.abs(is - was) > 0.2 * Math.abs(was)
            && Math.abs(now.value() - was) < 0.15 * Math.abs(was)
            && MAY_BE_SPLIT.contains(kind);
    if (kind == Kind.SHARE) {
      for (EquityRow row : facts.rowsAfter(old.identity(), last.date())) {
        flagged |= !row.corporateAction().isEmpty();
        adjusted |= row.changesQuantity();
      }
    }
    if (adjusted && now != null && isRoundIssue(old, now, was / is)) {
      expected.prices += now.value() - is;
    } else if (flagged || adjusted) {
      expected.detached += adjusted ? was - is : Math.max(0, was - is);
      // The share's own move on the day hides in the same fall.
      expected.allow(was * (adjusted ? DAILY_LIMIT : USUAL_DAY));
      expected.allow(is > was && adjusted ? -was * DAILY_LIMIT : 0);
    }
    return adjusted;
  }

  /**
   * A quantity that has changed by a whole percentage, and about as the price has, needs no
   * allowance.
   */
  private static boolean isRoundIssue(Holding old, Holding now, double fall) {
    double percent = Math.rint(100 * now.quantity() / old.quantity());
    return percent != 100
        && Math.abs(old.quantity() * percent / 100 - now.quantity()) < 1
        && Math.abs(percent / 100 / fall - 1) <= 1.1 * DAILY_LIMIT;
  }

  /**
   * A contract that has ended, or a holding with no price on the day, is taken to have been sold at
   * about its last value.
   */
  private void unpriced(Holding old) {
    Kind kind = old.kind();

    double size =
        kind == Kind.FUTURE
            ? facts.instrument(old.name()).map(it -> it.multiplier().doubleValue()).orElse(100.0)
            : multiplier(old.price());
    double underlying = Math.abs(old.quantity() * old.rate() * (old.amount() * size));
    expected.allowEitherWay(
        kind.isDerivative()
            ? Math.abs(old.value()) + USUAL_DAY * underlying
            : USUAL_DAY * old.value());
    expected.suspect(-old.value(), () -> TradeEffects.gone(old.name()), old.name(), Origin.NONE);
  }
}
