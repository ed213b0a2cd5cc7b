package dev.rayic.valuation;

import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Metal;

/** Something in the market that a price moves with. */
public sealed interface Factor {

  /** Moves by a ratio. */
  sealed interface Level extends Factor {}

  /** An instrument's own price. */
  record PriceOf(Identity identity) implements Level {}

  /** A currency in lira. */
  record Currency(String code) implements Level {}

  /** A metal in dollars. */
  record Ounce(Metal.Symbol metal) implements Level {}

  /** An index, or anything else that is known only as a series or a quote. */
  record Index(String key) implements Level {}

  /** A curve's zero rate for a term. Moves by a difference. */
  record Rate(String curve, int days) implements Factor {}

  /** An underlying's implied volatility. Moves by a difference. */
  record Volatility(String underlying, int days, double strike) implements Factor {}
}
