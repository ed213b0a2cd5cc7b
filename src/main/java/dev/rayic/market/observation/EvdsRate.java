package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rate from EVDS, under EVDS's own date: one business day after its bulletin. */
public record EvdsRate(
    String key, LocalDate date, Origin origin, BigDecimal buying, @Nullable BigDecimal selling)
    implements Observation {
  /** An export of buying rates alone may stand beside one of both. */
  @Override
  public String slot() {
    return selling == null ? "buying" : "both";
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(buying);
  }
}
