package dev.rayic.instrument;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;

/** What every instrument has. The name, the issuer and the vendor's ticker may be empty. */
public record Identity(
    String id,
    Kind kind,
    String name,
    String currency,
    String issuer,
    String ticker,
    Origin origin) {

  /** For an instrument that a publisher's file names, and that has no row of its own. */
  public static Identity implied(String id, Kind kind, String name) {
    return new Identity(id, kind, name, Currencies.LIRA, "", "", Origin.NONE);
  }

  /** The id as market data is looked up. */
  public String key() {
    return Names.key(id);
  }

  /** For a second line of the same instrument. */
  public Identity as(Kind other) {
    return new Identity(id, other, name, currency, issuer, ticker, origin);
  }
}
