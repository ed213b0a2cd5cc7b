package dev.rayic.valuation.otc;

import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import org.jspecify.annotations.Nullable;

/**
 * A contract's theoretical price, and how a price of it becomes a value.
 *
 * @param yardstick what a quote is tested against: the price, or the model's own where the spread
 *     has floored that at 0
 */
record TheoreticalPrice(
    double price,
    double yardstick,
    @Nullable Double standardError,
    Price.Scale scale,
    Exposure exposure) {
  TheoreticalPrice(double price, Price.Scale scale, Exposure exposure) {
    this(price, price, null, scale, exposure);
  }
}
