package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;

/** A row of balances.csv. A payable is positive. */
public record Balance(
    Type type, String currency, BigDecimal amount, String description, Origin origin) {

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
