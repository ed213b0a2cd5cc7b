package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A TEFAS price, dated by its announcement: the business day after its valuation day. */
public record FundPrice(String key, LocalDate date, Origin origin, String name, BigDecimal price)
    implements Observation {
  @Override
  public List<@Nullable Object> figures() {
    return List.of(price);
  }
}
