package dev.rayic.pricing.option;

import com.opengamma.strata.pricer.impl.option.BlackBarrierPriceFormulaRepository;
import com.opengamma.strata.pricer.impl.option.BlackFormulaRepository;
import com.opengamma.strata.pricer.impl.option.BlackOneTouchCashPriceFormulaRepository;
import com.opengamma.strata.pricer.impl.option.BlackScholesFormulaRepository;
import com.opengamma.strata.product.option.BarrierType;
import com.opengamma.strata.product.option.KnockType;
import com.opengamma.strata.product.option.SimpleConstantContinuousBarrier;
import java.util.OptionalDouble;

/** The closed forms of Black–Scholes and Garman–Kohlhagen, by Strata's formulas. */
public final class BlackScholes {
  private BlackScholes() {}

  static double vanilla(Payoff.Vanilla vanilla, OptionMarket market) {
    return BlackScholesFormulaRepository.price(
        market.spot(),
        vanilla.strike(),
        market.years(),
        market.volatility(),
        market.rate(),
        market.carry(),
        vanilla.call());
  }

  /**
   * The volatility at which a plain option has the price, whatever the market's own. Empty if the
   * price is not between its bounds.
   */
  public static OptionalDouble impliedVolatility(
      Payoff.Vanilla option, OptionMarket market, double price) {
    double forward = market.forward(market.years());
    double atExpiry = price / market.discount();
    return atExpiry <= option.at(forward) + 1e-9 * forward
            || atExpiry >= 0.99 * (option.call() ? forward : option.strike())
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            BlackFormulaRepository.impliedVolatility(
                atExpiry, forward, option.strike(), market.years(), option.call()));
  }

  /**
   * Cash-or-nothing is the vanilla's slope in the strike, and asset-or-nothing its slope in the
   * spot.
   */
  static double digital(Payoff.Digital digital, OptionMarket market) {
    Payoff.Vanilla trigger = digital.trigger();
    double sign = trigger.call() ? 1 : -1;
    return digital.cash() == null
        ? sign
            * market.spot()
            * BlackScholesFormulaRepository.delta(
                market.spot(),
                trigger.strike(),
                market.years(),
                market.volatility(),
                market.rate(),
                market.carry(),
                trigger.call())
        : -sign
            * digital.cash()
            * BlackScholesFormulaRepository.dualDelta(
                market.spot(),
                trigger.strike(),
                market.years(),
                market.volatility(),
                market.rate(),
                market.carry(),
                trigger.call());
  }

  static double barrier(Payoff.Barrier barrier, OptionMarket market) {
    Payoff.Level level = barrier.level();
    if (level.isReached(market.spot())) {
      return level.knocksIn() ? vanilla(barrier.vanilla(), market) : barrier.rebate();
    }
    double option =
        new BlackBarrierPriceFormulaRepository()
            .price(
                market.spot(),
                barrier.vanilla().strike(),
                market.years(),
                market.carry(),
                market.rate(),
                market.volatility(),
                barrier.vanilla().call(),
                strata(level, level.knocksIn()));
    return Math.max(0, option)
        + (barrier.rebate() == 0
            ? 0
            : barrier.rebate() * oneUnit(level, !level.knocksIn(), market));
  }

  static double touch(Payoff.Touch touch, OptionMarket market) {
    Payoff.Level level = touch.level();
    boolean reached = level.isReached(market.spot());
    if (level.knocksIn() && touch.paidAtHit()) {
      return touch.cash() * (reached ? 1 : oneUnit(level, true, market));
    }
    double untouched = reached ? 0 : oneUnit(level, false, market);
    return touch.cash() * (level.knocksIn() ? market.discount() - untouched : untouched);
  }

  /** One unit paid when the level is hit, or at expiry if it never is. */
  private static double oneUnit(Payoff.Level level, boolean whenHit, OptionMarket market) {
    return new BlackOneTouchCashPriceFormulaRepository()
        .price(
            market.spot(),
            market.years(),
            market.carry(),
            market.rate(),
            market.volatility(),
            strata(level, whenHit));
  }

  private static SimpleConstantContinuousBarrier strata(Payoff.Level level, boolean knocksIn) {
    return SimpleConstantContinuousBarrier.of(
        level.up() ? BarrierType.UP : BarrierType.DOWN,
        knocksIn ? KnockType.KNOCK_IN : KnockType.KNOCK_OUT,
        level.price());
  }

  /** Kemna and Vorst (1990): a geometric average of lognormal fixings is lognormal. */
  static double geometric(Payoff.Asian asian, OptionMarket market) {
    double variancePerYear = market.volatility() * market.volatility();
    double mean = asian.past().stream().mapToDouble(Math::log).sum();
    double variance = 0;
    int left = asian.future().size();
    for (Payoff.Fixing fixing : asian.future()) {
      double years = fixing.share() * market.years();
      mean += Math.log(market.forward(years) * fixing.shape()) - variancePerYear * years / 2;
      variance += variancePerYear * years * (2 * left - 1);
      left--;
    }
    mean /= asian.count();
    variance /= (double) asian.count() * asian.count();
    return market.discount()
        * BlackFormulaRepository.price(
            Math.exp(mean + variance / 2),
            asian.vanilla().strike(),
            1,
            Math.sqrt(variance),
            asian.vanilla().call());
  }
}
