package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exchange's weighted average repo rate for a term that starts on the day. The key is the
 * currency.
 */
public record RepoRate(String key, LocalDate date, Origin origin, int days, BigDecimal ratePct)
    implements Observation {
  @Override
  public String slot() {
    return String.valueOf(days);
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(ratePct);
  }
}
