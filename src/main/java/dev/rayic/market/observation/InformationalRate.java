package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TCMB's rate for a currency that it does not trade. */
public record InformationalRate(String key, LocalDate date, Origin origin, BigDecimal rate)
    implements Observation {
  @Override
  public List<@Nullable Object> figures() {
    return List.of(rate);
  }
}
