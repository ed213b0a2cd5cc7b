package dev.rayic.valuation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One of the prices that a contract could have taken, for the fair-price report.
 *
 * @param standardError of a Monte Carlo price
 */
public record PriceCandidate(
    Giver giver, BigDecimal price, Origin origin, boolean used, @Nullable Double standardError) {

  /** Whose price it is. The names are stored. */
  public enum Giver {
    MODEL,
    MARKET,
    COUNTERPARTY,
    RISK,
    OVERRIDE
  }

  public PriceCandidate used(boolean isUsed) {
    return new PriceCandidate(giver, price, origin, isUsed, standardError);
  }
}
