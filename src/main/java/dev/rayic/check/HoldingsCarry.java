package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.instrument.Swap;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.time.LocalDate;
import java.util.Optional;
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

  void carry(Holding old) {
    if (old.isRepaidBy(fund.day().date()) && !fund.isProvidedFor(old.name())) {
      repaid(old);
      return;
    }
    Holding now = fund.today().get(old.name());
    Instrument instrument = facts.instrument(old.name()).orElse(null);
    Price price =
        now != null
            ? now.price()
            : instrument == null ? null : facts.usualPrice(fund.fund(), instrument).orElse(null);
    double oldRate = old.rate();
    double rate =
        now != null ? now.rate() : facts.rate(fund.fund(), old.lines().get(0).conversion());
    boolean ended =
        instrument != null
            && instrument.ends().filter(end -> !end.isAfter(fund.day().date())).isPresent();
    double paid =
        instrument instanceof Bond bond
            ? bond.multiplier().doubleValue() * paid(bond, old, fund, last, facts)
            : 0;
    if (now != null && paid > 0 && fund.isProvidedFor(old.name())) {
      // An issuer in default may pay, and may not.
      expected.allow(old.settled() * paid * rate);
      paid = 0;
    }
    if (instrument == null
        || Double.isNaN(paid)
        || (price == null && !(ended && instrument instanceof Bond))) {
      unpriced(old);
      return;
    }
    double was = old.value() / oldRate;
    double is = old.settled() * paid + (price == null ? 0 : worth(old, now, price));
    if (instrument.kind() == Kind.FUTURE && price != null) {
      is =
          old.quantity()
              * instrument.multiplier().doubleValue()
              * (price.amount().doubleValue() - old.price().amount().doubleValue());
    }
    Double yieldRate = old.price().yield();
    double earned =
        instrument instanceof Deal
            ? is - was
            : yieldRate == null
                ? 0
                : (was - old.settled() * old.price().due() * multiplier(old.price()))
                    * Math.expm1(
                        Math.log1p(yieldRate)
                            * daysBetween(last.priceDate(), fund.day().priceDate())
                            / 365);
    expected.carry += earned * oldRate;
    expected.prices += (is - was - earned) * oldRate;
    expected.currency += is * (rate - oldRate);
    if (instrument instanceof Swap) {
      // Its value falls by whatever it pays, which no file shows.
      expected.allow((was - is) * rate * 1.1);
    }
    payments(old, price, paid * rate, rate, ended);
    if (price != null) {
      boolean adjusted = allowForAction(old, now, instrument, was * rate, is * rate);
      new TradeEffects(fund, last, facts, expected)
          .between(old, now, instrument, price, rate, adjusted);
    }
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

  /**
   * A deal's terms may have left the files with its row. By the last price date it had earned all
   * its interest, unless days have been skipped.
   */
  private void repaid(Holding old) {
    LocalDate maturity = requireNonNull(old.price().maturity());
    Optional<Deal> terms =
        facts
            .instrument(old.name())
            .filter(Deal.class::isInstance)
            .map(Deal.class::cast)
            .filter(deal -> deal.maturity().equals(maturity));
    double each =
        terms.map(deal -> deal.repayment().doubleValue() / 100).orElse(unitValue(old.price()));
    double rate = facts.rate(fund.fund(), old.lines().get(0).conversion());
    expected.carry += old.quantity() * each * old.rate() - old.value();
    expected.currency += old.quantity() * each * (rate - old.rate());
    if (terms.isEmpty() && maturity.isAfter(last.priceDate())) {
      expected.allow(old.value() * 0.6 / 365 * daysBetween(last.priceDate(), maturity));
    }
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

  /** What has left a bond's price since the last priced day, and should be in the books by now. */
  static double paid(
      Bond bond, Holding old, CheckedFund fund, LastPricedDay last, InstrumentFacts facts) {
    if (fund.day().setting(Policy.FLOWS_IN_BOOKS_TO) == Policy.UpTo.A) {
      return facts.paid(bond, last.priceDate(), fund.day().priceDate());
    }
    return fund.isNextDay() && bond.kind() != Kind.EUROBOND
        ? old.price().due()
        : facts.paid(bond, last.date(), fund.day().date());
  }

  private void payments(
      Holding old, @Nullable Price price, double paidLira, double rate, boolean ended) {
    String name = old.name();
    Origin terms = old.identity().origin();
    double paid = old.settled() * paidLira;
    if (paid != 0) {
      expected.paidByBonds += old.identity().kind().isDeal() ? 0 : paid;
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
      Holding old, @Nullable Holding now, Instrument instrument, double was, double is) {
    boolean flagged = false;
    boolean adjusted =
        now != null
            && Math.abs(is - was) > 0.2 * Math.abs(was)
            && Math.abs(now.value() - was) < 0.15 * Math.abs(was)
            && (instrument instanceof Share
                || instrument instanceof ForeignShare
                || instrument instanceof FundUnit
                || instrument instanceof ForeignFund);
    if (instrument instanceof Share) {
      for (EquityRow row : facts.rowsAfter(old, last.date())) {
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
    Kind kind = old.identity().kind();
    boolean derivative = kind.isContract() || kind == Kind.LISTED_OPTION || kind == Kind.FUTURE;
    double underlying =
        Math.abs(
            old.quantity()
                * old.rate()
                * (kind == Kind.FUTURE
                    ? old.price().amount().doubleValue()
                        * facts
                            .instrument(old.name())
                            .map(each -> each.multiplier().doubleValue())
                            .orElse(100.0)
                    : old.price().amount().doubleValue() * multiplier(old.price())));
    expected.allowEitherWay(
        derivative ? Math.abs(old.value()) + USUAL_DAY * underlying : USUAL_DAY * old.value());
    expected.suspect(-old.value(), () -> TradeEffects.gone(old.name()), old.name(), Origin.NONE);
  }
}
