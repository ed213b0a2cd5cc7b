package dev.rayic.instrument;

/** A precious metal. Its quantity is in grams. */
public record Metal(Identity identity, Symbol symbol) implements Instrument {

  /** Gold, silver, platinum and palladium. */
  public enum Symbol {
    XAU,
    XAG,
    XPT,
    XPD
  }
}
