package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One standard series of a metal, in USD/ounce. The second average is AOF-2. */
public record MetalTrade(
    String key,
    LocalDate date,
    Origin origin,
    String series,
    LocalDate valueDate,
    BigDecimal quantity,
    BigDecimal average,
    @Nullable BigDecimal secondAverage)
    implements Observation {
  public boolean sameDay() {
    return valueDate.equals(date);
  }

  @Override
  public String slot() {
    return series + " " + valueDate;
  }

  @Override
  public List<@Nullable Object> figures() {
    return Arrays.asList(quantity, average, secondAverage);
  }
}
