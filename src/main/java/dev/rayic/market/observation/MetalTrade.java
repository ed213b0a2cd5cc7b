package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One series of standard bars, or of the fixing.
 *
 * @param quantity the count of bars
 * @param barGrams absent if the row does not say
 * @param average AOF, which for a fixing may be a premium or 0
 * @param secondAverage AOF-2
 * @param fineness the part of a bar that is pure metal; absent if the row does not say
 * @param dollarVolume absent if the bulletin does not give it
 */
public record MetalTrade(
    String key,
    LocalDate date,
    Origin origin,
    String series,
    Segment segment,
    @Nullable BigDecimal barGrams,
    LocalDate valueDate,
    BigDecimal quantity,
    BigDecimal average,
    @Nullable BigDecimal secondAverage,
    @Nullable BigDecimal fineness,
    @Nullable BigDecimal dollarVolume)
    implements Observation {
  /** The market and the unit of its averages. */
  public enum Segment {
    DOLLARS_AN_OUNCE,
    FIXING_IN_DOLLARS,
    LIRA_A_KILOGRAM;

    public List<MetalTrade> among(List<MetalTrade> trades) {
      return trades.stream().filter(trade -> trade.segment == this).toList();
    }
  }

  public boolean sameDay() {
    return valueDate.equals(date);
  }

  @Override
  public String slot() {
    return series + " " + valueDate;
  }

  @Override
  public List<@Nullable Object> figures() {
    return Arrays.asList(quantity, average, secondAverage, dollarVolume);
  }
}
