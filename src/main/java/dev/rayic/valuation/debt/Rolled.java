package dev.rayic.valuation.debt;

import dev.rayic.pricing.Discounting;
import dev.rayic.valuation.Priced;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A dirty price, and the flows in it that are still discounted.
 *
 * @param yield the last one solved; absent when the price did not need one and none fits
 * @param due the part of the price that is paid out by A
 */
record Rolled(double price, Discounting later, @Nullable Double yield, double due) {

  /** A price that is quoted for A, and needs no discounting. */
  static Rolled quoted(double price, Discounting later, double due) {
    OptionalDouble solved = later.yieldFromDirtyPrice(price);
    return new Rolled(price + due, later, solved.isPresent() ? solved.getAsDouble() : null, due);
  }

  static Rolled discounted(Discounting later, double rate, double atFace) {
    return new Rolled(later.dirtyPriceFromYield(rate) + atFace, later, rate, atFace);
  }

  /**
   * The price of a bond, for which {@code factor} restores the index that it was rolled without.
   */
  Priced priced(Anchor anchor, double factor) {
    return Priced.at(price * factor, anchor.origin(), anchor.seen())
        .yielding(this.yield)
        .paying(due * factor);
  }
}
