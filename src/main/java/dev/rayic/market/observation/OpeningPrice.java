package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A last trade from before the first bulletin on file. */
public record OpeningPrice(String key, LocalDate date, Origin origin, BigDecimal price)
    implements Observation {
  @Override
  public List<@Nullable Object> figures() {
    return List.of(price);
  }
}
