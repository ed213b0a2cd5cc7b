package dev.rayic.valuation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One of the prices that a contract could have taken, for the fair-price report.
 *
 * @param standardError of a Monte Carlo price
 */
public record Candidate(
    Giver giver, BigDecimal price, Origin origin, boolean used, @Nullable Double standardError) {

  /** Whose price it is. The names are stored. */
  public enum Giver {
    MODEL,
    MARKET,
    COUNTERPARTY,
    RISK,
    OVERRIDE
  }

  public Candidate used(boolean isUsed) {
    return new Candidate(giver, price, origin, isUsed, standardError);
  }
}
