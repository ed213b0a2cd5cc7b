package dev.rayic.valuation;

import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Metal;

/** Something in the market that a price moves with. */
public sealed interface Factor {
  /** What a source of scenarios does with each sort of factor. */
  interface Visitor<T> {
    T level(Level level);

    T rate(Rate rate);

    T ownYield(Yield own);

    T volatility(Volatility volatility);
  }

  <T> T accept(Visitor<T> visitor);

  /** Moves by a ratio. */
  sealed interface Level extends Factor {
    /** The name under which the series table holds it. */
    String key();

    @Override
    default <T> T accept(Visitor<T> visitor) {
      return visitor.level(this);
    }
  }

  /** An instrument's own price. */
  record PriceOf(Identity identity) implements Level {
    @Override
    public String key() {
      return identity.key();
    }
  }

  /** A currency in lira. */
  record Currency(String code) implements Level {
    @Override
    public String key() {
      return code;
    }
  }

  /** A metal in dollars. */
  record Ounce(Metal.Symbol metal) implements Level {
    @Override
    public String key() {
      return metal + "USD";
    }
  }

  /** An index, or anything else that is known only as a series or a quote. */
  record Index(String key) implements Level {}

  /**
   * A curve's zero rate for a term. Moves by a difference.
   *
   * @param currency empty for a dividend or lease curve
   */
  record Rate(String curve, String currency, int days) implements Factor {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.rate(this);
    }
  }

  /**
   * A bond's solved yield, with the curve and the term that stand in for its history. Moves by a
   * difference.
   */
  record Yield(Bond bond, String curve, int durationDays) implements Factor {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.ownYield(this);
    }

    /** A bond's terms are many, and its code tells it from the others. */
    @Override
    public int hashCode() {
      return bond.id().hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Yield that
          && bond.id().equals(that.bond.id())
          && curve.equals(that.curve)
          && durationDays == that.durationDays;
    }
  }

  /** An underlying's implied volatility. Moves by a difference. */
  record Volatility(String underlying, int days, double strike) implements Factor {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.volatility(this);
    }
  }
}
