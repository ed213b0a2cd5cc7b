package dev.rayic.ledger;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a holding has cost, in lira and without the costs of dealing. It is negative for a short
 * one.
 *
 * @param realised the gain on what has gone, since the holding began
 * @param valuedOn the day whose value it started at, if the books gave no cost
 */
public record AverageCost(BigDecimal lira, BigDecimal realised, @Nullable LocalDate valuedOn) {

  static final AverageCost NOTHING = new AverageCost(Money.ZERO, Money.ZERO, null);

  /** After a change in a holding of {@code owned}. {@code paid} is negative if money came in. */
  AverageCost after(BigDecimal owned, BigDecimal change, BigDecimal paid) {
    if (owned.signum() * change.signum() >= 0) {
      return new AverageCost(lira.add(paid), realised, valuedOn);
    }
    BigDecimal closed = change.abs().min(owned.abs());
    BigDecimal released = part(lira, closed, owned);
    BigDecimal paidForIt = part(paid, closed, change);
    return new AverageCost(
        lira.subtract(released).add(paid).subtract(paidForIt),
        realised.subtract(paidForIt).subtract(released),
        valuedOn);
  }

  /** For another quantity at the same average. */
  AverageCost scaled(BigDecimal owned, BigDecimal other) {
    return new AverageCost(part(lira, other.abs(), owned), realised, valuedOn);
  }

  /** After a {@code part} of the principal, from 0 to 1, has been repaid. */
  AverageCost repaid(BigDecimal part, BigDecimal received) {
    BigDecimal released = Money.round(lira.multiply(part));
    return new AverageCost(
        lira.subtract(released), realised.add(received).subtract(released), valuedOn);
  }

  AverageCost realising(BigDecimal gain) {
    return new AverageCost(lira, realised.add(gain), valuedOn);
  }

  private static BigDecimal part(BigDecimal amount, BigDecimal quantity, BigDecimal whole) {
    return Money.divide(amount.multiply(quantity), whole.abs());
  }
}
