package dev.rayic.instrument;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;

/**
 * What every instrument has. The name, the issuer, the vendor's ticker and the ISIN may be empty.
 */
public record Identity(
    String id,
    Kind kind,
    String name,
    String currency,
    String issuer,
    String ticker,
    String isin,
    Origin origin) {
  public Identity {
    isin = isin.isEmpty() && Isin.isValid(id) ? id : isin;
  }

  /** For an instrument that a publisher's file names, and that has no row of its own. */
  public static Identity implied(String id, Kind kind, String name) {
    return new Identity(id, kind, name, Currencies.LIRA, "", "", "", Origin.NONE);
  }

  /** The id as market data is looked up. */
  public String key() {
    return Names.key(id);
  }

  /** For a second line of the same instrument. */
  public Identity as(Kind other) {
    return new Identity(id, other, name, currency, issuer, ticker, isin, origin);
  }

  public Identity withIsin(String other) {
    return new Identity(id, kind, name, currency, issuer, ticker, other, origin);
  }

  public Identity withId(String other) {
    return new Identity(other, kind, name, currency, issuer, ticker, isin, origin);
  }

  /** Whether its terms stand on a row of the books or of a journal, and not in instruments/. */
  public boolean standsInBooks() {
    return origin.file().startsWith("books/");
  }
}
