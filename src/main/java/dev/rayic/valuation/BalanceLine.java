package dev.rayic.valuation;

import dev.rayic.fund.Balance;
import java.math.BigDecimal;
import java.util.Comparator;

/** A balance and its value in lira. */
public record BalanceLine(Balance balance, Conversion conversion, BigDecimal value) {
  public static final Comparator<BalanceLine> ORDER =
      Comparator.comparing((BalanceLine line) -> line.balance().type())
          .thenComparing(line -> line.balance().currency())
          .thenComparing(BalanceLine::value)
          .thenComparing(line -> line.balance().description());

  /** Negative for a payable. */
  public BigDecimal signedValue() {
    return balance.type().isOwed() ? value.negate() : value;
  }
}
