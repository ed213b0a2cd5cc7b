package dev.rayic.instrument;

import dev.rayic.core.Names;

/**
 * The kinds of instruments and lines, in the order of the portfolio table. The names are stored.
 */
public enum Kind {
  SHARE,
  FOREIGN_SHARE,
  BOND,
  CPI_BOND,
  GOLD_BOND,
  LEASE_CERTIFICATE,
  ASSET_BACKED,
  COVERED_BOND,
  FX_BOND,
  EUROBOND,
  STRUCTURED_NOTE,
  LOAN_PARTICIPATION_NOTE,
  CREDIT_LINKED_NOTE,
  METAL,
  FUND,
  FOREIGN_FUND,
  REPO,
  PROMISE,
  MONEY_MARKET,
  DEPOSIT,
  PARTICIPATION_ACCOUNT,
  FUTURE,
  LISTED_OPTION,
  MARGIN,
  FORWARD,
  FX_SWAP,
  OPTION,
  RATE_SWAP,
  CROSS_CURRENCY_SWAP,
  FRA,
  /** The line of a trade that has not settled. No instrument has this kind. */
  FORWARD_SETTLED,
  /** The line that writes a holding down. No instrument has this kind. */
  PROVISION;

  private final String label = Names.label(this);

  public String label() {
    return label;
  }

  /** An over-the-counter derivative. */
  public boolean isContract() {
    return this == FORWARD
        || this == FX_SWAP
        || this == OPTION
        || this == RATE_SWAP
        || this == CROSS_CURRENCY_SWAP
        || this == FRA;
  }

  /** A future, a forward or a swap, for which nothing is paid when it is struck. */
  public boolean isUnfunded() {
    return this == FUTURE || (isContract() && this != OPTION);
  }

  public boolean isDerivative() {
    return this == FUTURE || this == LISTED_OPTION || isContract();
  }

  /** A bond, a note or a deal. */
  public boolean isDebt() {
    return (compareTo(BOND) >= 0 && compareTo(CREDIT_LINKED_NOTE) <= 0) || isDeal();
  }

  /** Money lent or borrowed at a fixed return. */
  public boolean isDeal() {
    return this == REPO
        || this == PROMISE
        || this == MONEY_MARKET
        || this == DEPOSIT
        || this == PARTICIPATION_ACCOUNT;
  }
}
