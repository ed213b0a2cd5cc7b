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
    PAYABLE
  }
}
