package dev.rayic.nav;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The Fon Toplam Değeri Tablosu, in lira. Payables leave out the day's fees and expenses.
 *
 * @param usdRate TCMB's buying rate; absent when a fund with only lira items is priced without it
 */
public record Totals(
    BigDecimal portfolioValue,
    BigDecimal cash,
    BigDecimal receivables,
    BigDecimal otherAssets,
    BigDecimal payables,
    BigDecimal managementFee,
    BigDecimal boardFee,
    BigDecimal expenses,
    BigDecimal totalValue,
    BigDecimal units,
    BigDecimal unitPrice,
    @Nullable BigDecimal usdRate) {

  /** All that the day takes off. */
  public BigDecimal costs() {
    return managementFee.add(boardFee).add(expenses);
  }

  public @Nullable BigDecimal inUsd(BigDecimal lira) {
    return usdRate == null ? null : Money.divide(lira, usdRate);
  }

  public @Nullable BigDecimal unitPriceUsd() {
    return usdRate == null ? null : Money.unitPrice(unitPrice, usdRate);
  }

  /** An amount as a percentage of the portfolio value. */
  public @Nullable BigDecimal weightPct(BigDecimal lira) {
    return portfolioValue.signum() == 0
        ? null
        : lira.movePointRight(2).divide(portfolioValue, 4, RoundingMode.HALF_UP);
  }

  /** The unit price's change from an earlier one, in percent. */
  public @Nullable BigDecimal changePct(BigDecimal earlier) {
    return earlier.signum() == 0
        ? null
        : Money.divide(unitPrice.subtract(earlier).movePointRight(2), earlier.abs());
  }
}
