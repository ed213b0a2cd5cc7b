package dev.rayic.check;

import dev.rayic.core.Money;
import java.math.BigDecimal;

/** Rounds the checks' figures for a message. */
final class Figures {
  private Figures() {}

  static BigDecimal rounded(double figure) {
    return Double.isFinite(figure)
        ? Money.trimmed(Money.round(BigDecimal.valueOf(figure)))
        : BigDecimal.ZERO;
  }

  static BigDecimal whole(double figure) {
    return BigDecimal.valueOf(Math.round(figure));
  }
}
