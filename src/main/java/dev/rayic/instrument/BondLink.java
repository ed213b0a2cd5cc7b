package dev.rayic.instrument;

import org.jspecify.annotations.Nullable;

/** What a bond's payments follow, besides its own terms. */
public sealed interface BondLink {
  BondLink NONE = new None();
  BondLink GOLD = new Gold();

  /** Nothing. */
  record None() implements BondLink {}

  /** The nominal is in grams of gold. */
  record Gold() implements BondLink {}

  /**
   * The Treasury's daily reference index of a base year. Without a base index, that of the issue
   * date serves.
   */
  record Cpi(int baseYear, @Nullable Double baseIndex) implements BondLink {}

  /** TLREF or TLREFK, read so many business days late, plus a spread a year. */
  record Overnight(String index, int lag, double spreadPct) implements BondLink {}
}
