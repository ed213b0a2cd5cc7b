package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weighted average settlement (dirty) price of the outright normal-orders market, for one value
 * date. The terms that the row states are as of that date.
 */
public record DebtTrade(
    String key,
    LocalDate date,
    Origin origin,
    LocalDate valueDate,
    boolean nextDay,
    BigDecimal price,
    String currency,
    @Nullable BigDecimal volume,
    @Nullable BigDecimal daysToMaturity,
    @Nullable BigDecimal daysToCoupon,
    @Nullable BigDecimal accrued)
    implements Observation {
  public boolean sameDay() {
    return valueDate.equals(date);
  }

  @Override
  public String slot() {
    return valueDate.toString();
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(price);
  }
}
