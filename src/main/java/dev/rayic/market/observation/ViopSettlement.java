package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the VİOP bulletin. A new contract has no previous settlement price. */
public record ViopSettlement(
    String key,
    LocalDate date,
    Origin origin,
    BigDecimal price,
    @Nullable BigDecimal previous,
    @Nullable BigDecimal volume)
    implements Observation {
  @Override
  public List<@Nullable Object> figures() {
    return Arrays.asList(price, previous);
  }
}
