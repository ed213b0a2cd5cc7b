package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rate of TCMB's 15:30 bulletin, in lira per one unit of the currency. */
public record FxRate(
    String key, LocalDate date, Origin origin, BigDecimal buying, @Nullable BigDecimal selling)
    implements Observation {
  @Override
  public List<@Nullable Object> figures() {
    return Arrays.asList(buying, selling);
  }
}
