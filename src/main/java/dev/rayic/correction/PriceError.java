package dev.rayic.correction;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.util.Optional;

/** How far a price was from the right one. */
public record PriceError(BigDecimal wrong, BigDecimal right) {
  /** (wrong ÷ right − 1) × 10,000, to two decimals. A right price of zero has none. */
  public Optional<BigDecimal> basisPoints() {
    return right.signum() == 0
        ? Optional.empty()
        : Optional.of(Money.divide(excess().movePointRight(4), right.abs()));
  }

  /** From the threshold on, in either direction. The error is not rounded first. */
  public boolean isMaterial(BigDecimal thresholdBp) {
    return excess().signum() != 0
        && excess().abs().movePointRight(4).compareTo(thresholdBp.multiply(right.abs())) >= 0;
  }

  /**
   * What an order has cost its investor, to the kuruş. It is negative if the fund bore the cost.
   */
  public BigDecimal lossOn(BigDecimal units) {
    return Money.round(units.multiply(excess()));
  }

  private BigDecimal excess() {
    return wrong.subtract(right);
  }
}
