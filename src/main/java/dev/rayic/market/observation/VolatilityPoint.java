package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An implied volatility for a term, at one strike or at any. */
public record VolatilityPoint(
    String key,
    LocalDate date,
    Origin origin,
    int days,
    @Nullable BigDecimal strike,
    BigDecimal pct)
    implements Observation {
  @Override
  public String slot() {
    return days + " " + (strike == null ? "" : strike.doubleValue());
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(pct);
  }
}
