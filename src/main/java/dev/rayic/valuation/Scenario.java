package dev.rayic.valuation;

import dev.rayic.core.Currencies;
import dev.rayic.instrument.Metal;
import java.util.Optional;

/** A state of the market, as its moves from the valuation day. No time passes in it. */
@FunctionalInterface
public interface Scenario {
  /** The valuation day itself. */
  Scenario TODAY = factor -> 0;

  /** A fraction: 0.01 is a rise of 1% in a level, and of one point in a rate or a volatility. */
  double move(Factor factor);

  /** Whether it speaks of the factor at all. If not, a derivative follows its underlying. */
  default boolean knows(Factor.Level factor) {
    return false;
  }

  /** A metal's ratio in lira. */
  default double gram(Metal.Symbol metal) {
    return ratio(new Factor.Ounce(metal)) * currency(Currencies.DOLLAR);
  }

  default double ratio(Factor.Level factor) {
    return 1 + move(factor);
  }

  default double currency(String code) {
    if (code.equals(Currencies.LIRA)) {
      return 1;
    }
    Optional<Metal.Symbol> metal = Metal.Symbol.ofCurrency(code);
    return metal.isPresent()
        ? gram(metal.get())
        : ratio(new Factor.Currency(Currencies.whole(code)));
  }
}
