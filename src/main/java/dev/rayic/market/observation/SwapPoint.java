package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pair's forward points for a term, in ten-thousandths. */
public record SwapPoint(
    String key, LocalDate date, Origin origin, int days, BigDecimal bid, BigDecimal ask)
    implements Observation {
  @Override
  public String slot() {
    return String.valueOf(days);
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(bid, ask);
  }
}
