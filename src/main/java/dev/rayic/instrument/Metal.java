package dev.rayic.instrument;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A precious metal. Its quantity is in its unit, and its price is for one of those.
 *
 * @param fineness the part of its weight that is pure metal
 * @param bookedInLira whether it takes the exchange's lira series in place of the dollar ones
 */
public record Metal(
    Identity identity, Symbol symbol, Unit unit, BigDecimal fineness, boolean bookedInLira)
    implements Instrument {
  /** The directive's 32.1507465 is ounces in a kilogram. */
  public static final BigDecimal OUNCES_IN_GRAM = new BigDecimal("0.0321507465");

  /** Gold, silver, platinum and palladium. */
  public enum Symbol {
    XAU,
    XAG,
    XPT,
    XPD;

    private static final Map<String, Symbol> BY_CODE =
        Map.of("XAU", XAU, "XAG", XAG, "XPT", XPT, "XPD", XPD);

    /** The metal whose grams a currency code stands for. */
    public static Optional<Symbol> ofCurrency(String code) {
      return Optional.ofNullable(BY_CODE.get(code));
    }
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

  /**
   * 995, 99.5 and 0.995 are the same. No bar is less than half pure, which also keeps carats out.
   */
  public static Optional<BigDecimal> fineness(BigDecimal written) {
    return Stream.of(0, 2, 3)
        .map(written::movePointLeft)
        .filter(part -> part.doubleValue() >= 0.5 && part.doubleValue() <= 1)
        .findFirst();
  }

  /** The grams of pure metal in one unit of quantity. */
  public BigDecimal fineGrams() {
    return unit.grams().multiply(fineness);
  }

  @Override
  public void addTo(Terms terms) {
    terms.put("underlying", symbol.name());
    terms.put("unit", unit);
    terms.put("fineness", fineness);
  }
}
