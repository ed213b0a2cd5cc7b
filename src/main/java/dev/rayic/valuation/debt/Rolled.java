package dev.rayic.valuation.debt;

import dev.rayic.pricing.Discounting;
import org.jspecify.annotations.Nullable;

/**
 * A price as discounted flows plus what is counted at face.
 *
 * @param yield the last one solved; absent when nothing is left to discount and none could be
 *     solved
 */
record Rolled(Discounting later, @Nullable Double yield, double atFace) {

  double price() {
    return atFace + (yield == null ? 0 : later.dirtyPriceFromYield(yield));
  }
}
