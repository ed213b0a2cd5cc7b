package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of balances.csv. A payable is positive.
 *
 * @param account the name by which a journal pays or collects it; it may be empty
 * @param valueDate when it settles by itself in a fund that is carried
 */
public record Balance(
    Type type,
    String currency,
    BigDecimal amount,
    String description,
    Origin origin,
    String account,
    @Nullable LocalDate valueDate) {

  public Balance(Type type, String currency, BigDecimal amount, String description, Origin origin) {
    this(type, currency, amount, description, origin, "", null);
  }

  public Balance withAmount(BigDecimal other) {
    return new Balance(type, currency, other, description, origin, account, valueDate);
  }

  /** Negative for what the fund owes. */
  public BigDecimal signedAmount() {
    return type.isOwed() ? amount.negate() : amount;
  }

  /** The names are stored. */
  public enum Type {
    CASH,
    RECEIVABLE,
    OTHER_ASSET,
    PAYABLE,
    /** The board fee (Kurul ücreti) accrued so far this quarter, which the fund owes. */
    BOARD_FEE,
    /** What the fund owes for units that it has redeemed (pay iade borcu). */
    REDEMPTIONS;

    public boolean isOwed() {
      return this == PAYABLE || this == BOARD_FEE || this == REDEMPTIONS;
    }
  }
}
