package dev.rayic.valuation.debt;

import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.Metal;
import dev.rayic.pricing.Discounting;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Scenario;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dirty price, and the flows in it that are still discounted.
 *
 * @param yield the last one solved; absent when the price did not need one and none fits
 * @param due the part of the price that is paid out by A
 */
record RolledPrice(double price, Discounting later, @Nullable Double yield, double due) {
  /** A price that is quoted for A, and needs no discounting. */
  static RolledPrice quoted(double price, Discounting later, double due) {
    OptionalDouble solved = later.yieldFromDirtyPrice(price);
    return new RolledPrice(
        price + due, later, solved.isPresent() ? solved.getAsDouble() : null, due);
  }

  static RolledPrice discounted(Discounting later, double rate, double atFace) {
    return new RolledPrice(later.dirtyPriceFromYield(rate) + atFace, later, rate, atFace);
  }

  /** With more, or less, paid out by A. */
  RolledPrice plusDue(double more) {
    return new RolledPrice(price + more, later, this.yield, due + more);
  }

  /**
   * The price of a bond, for which {@code factor} restores the index that it was rolled without.
   */
  PriceBuilder priced(Bond bond, StartingPrice anchor, double factor) {
    return PriceBuilder.at(price * factor, anchor.origin(), anchor.seen())
        .yielding(this.yield)
        .paying(due * factor)
        .exposed(exposure(bond, factor));
  }

  Exposure exposure(Bond bond, double factor) {
    double scale = factor * bond.multiplier().doubleValue();
    boolean inGold = bond.link() instanceof BondLink.Gold;
    ToDoubleFunction<Scenario> index =
        scenario -> inGold ? scale * scenario.gram(Metal.Symbol.XAU) : scale;
    if (later.isEmpty()) {
      return Exposure.of(scenario -> price * index.applyAsDouble(scenario))
          .lasting(new Exposure.Term(0, 0));
    }
    if (this.yield == null) {
      return Exposure.UNKNOWN;
    }
    double rate = this.yield;
    double undiscounted = price - later.dirtyPriceFromYield(rate);
    double macaulay = later.macaulayDays(rate);
    Factor.Yield own =
        new Factor.Yield(
            bond, inGold ? Metal.Symbol.XAU.name() : bond.currency(), (int) Math.round(macaulay));
    boolean floats = bond.coupon().type().floats();
    double days =
        bond.link() instanceof BondLink.Cpi
            ? later.lastDay()
            : floats ? later.firstDay() : macaulay;
    return Exposure.of(
            scenario ->
                (undiscounted + later.dirtyPriceAfterMove(rate, scenario.move(own)))
                    * index.applyAsDouble(scenario))
        .lasting(new Exposure.Term((floats ? days : macaulay) / 365 / (1 + rate), days));
  }
}
