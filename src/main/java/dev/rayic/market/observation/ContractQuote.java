package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Someone's price for an over-the-counter contract. */
public record ContractQuote(
    String key, LocalDate date, Origin origin, Giver giver, BigDecimal price)
    implements Observation {
  /** The source column. */
  public enum Giver {
    MARKET,
    COUNTERPARTY,
    RISK
  }

  @Override
  public String slot() {
    return giver.name();
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(price);
  }
}
