package dev.rayic.instrument;

import dev.rayic.core.Money;
import java.math.BigDecimal;

/**
 * A precious metal. Its quantity is in its unit, and its price is for one of those.
 *
 * @param fineness the part of its weight that is pure metal
 */
public record Metal(Identity identity, Symbol symbol, Unit unit, BigDecimal fineness)
    implements Instrument {
  /** The directive's 32.1507465 is ounces in a kilogram. */
  public static final BigDecimal OUNCES_IN_GRAM = new BigDecimal("0.0321507465");

  /** Gold, silver, platinum and palladium. */
  public enum Symbol {
    XAU,
    XAG,
    XPT,
    XPD
  }

  /** The unit column. An ounce is a troy ounce. */
  public enum Unit {
    GRAM,
    KILOGRAM,
    OUNCE;

    public BigDecimal grams() {
      return switch (this) {
        case GRAM -> BigDecimal.ONE;
        case KILOGRAM -> BigDecimal.valueOf(1000);
        case OUNCE -> BigDecimal.ONE.divide(OUNCES_IN_GRAM, Money.EXACT);
      };
    }
  }

  /** The grams of pure metal in one unit of quantity. */
  public BigDecimal fineGrams() {
    return unit.grams().multiply(fineness);
  }
}
