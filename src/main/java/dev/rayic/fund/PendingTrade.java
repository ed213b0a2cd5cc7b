package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A trade that has not settled. A sale has a negative quantity.
 *
 * @param currency of the amount; empty for the instrument's own
 */
public record PendingTrade(
    String instrument,
    BigDecimal quantity,
    LocalDate tradeDate,
    LocalDate valueDate,
    BigDecimal amount,
    String currency,
    Origin origin) {

  public boolean isPurchase() {
    return quantity.signum() > 0;
  }

  /** What the fund will get, which is negative for a purchase. */
  public BigDecimal signedAmount() {
    return isPurchase() ? amount.negate() : amount;
  }
}
