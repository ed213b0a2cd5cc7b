package dev.rayic.valuation;

import dev.rayic.pricing.option.Greeks;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a price moves, handed over by the rule that made it. It serves the risk step and is not
 * stored.
 *
 * @param unitValue what one unit of quantity is worth in a scenario, in the instrument's currency,
 *     by the pricing code itself; only its changes count
 * @param greeks for one unit of quantity, worked out when asked for
 */
public record Exposure(ToDoubleFunction<Scenario> unitValue, @Nullable Supplier<Greeks> greeks) {
  /** For a price that was read from the database, or that no rule made. */
  public static final Exposure UNKNOWN = new Exposure(scenario -> Double.NaN, null);
}
