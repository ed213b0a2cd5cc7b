package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of VİOP's contract list. */
public record ViopContract(
    String key,
    LocalDate date,
    Origin origin,
    BigDecimal size,
    String currency,
    @Nullable LocalDate expiry,
    String underlying,
    boolean option,
    boolean put,
    @Nullable BigDecimal strike)
    implements Observation {
  @Override
  public List<@Nullable Object> figures() {
    return List.of(size, currency);
  }
}
