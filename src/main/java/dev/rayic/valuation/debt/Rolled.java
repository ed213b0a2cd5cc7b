package dev.rayic.valuation.debt;

import dev.rayic.pricing.Discounting;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A dirty price, and the flows in it that are still discounted.
 *
 * @param yield the last one solved; absent when the price did not need one and none fits
 */
record Rolled(double price, Discounting later, @Nullable Double yield) {

  /** A price that is quoted for A, and needs no discounting. */
  static Rolled quoted(double price, Discounting later, double due) {
    OptionalDouble solved = later.yieldFromDirtyPrice(price);
    return new Rolled(price + due, later, solved.isPresent() ? solved.getAsDouble() : null);
  }

  static Rolled discounted(Discounting later, double rate, double atFace) {
    return new Rolled(later.dirtyPriceFromYield(rate) + atFace, later, rate);
  }
}
