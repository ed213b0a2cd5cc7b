package dev.rayic.instrument;

import dev.rayic.core.Names;

/**
 * The kinds of instruments and lines, in the order of the portfolio table. The names are stored.
 */
public enum Kind {
  SHARE,
  BOND,
  LEASE_CERTIFICATE,
  ASSET_BACKED,
  COVERED_BOND,
  FUND,
  REPO,
  PROMISE,
  MONEY_MARKET,
  DEPOSIT,
  PARTICIPATION_ACCOUNT;

  private final String label = Names.label(this);

  public String label() {
    return label;
  }
}
