package dev.rayic.ledger;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One side of a movement. In each currency, the amounts of an entry add up to nothing.
 *
 * @param amount a debit, or a credit if it is negative
 */
public record Posting(
    Account account, @Nullable BigDecimal quantity, String currency, @Nullable BigDecimal amount) {

  /** What it adds to its account's figure. */
  public BigDecimal change() {
    return Objects.requireNonNullElse(
        account.type().countsQuantity() ? quantity : amount, BigDecimal.ZERO);
  }
}
