package dev.rayic.instrument;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The classes of TEFAS's allocation and of KAP's portfolio table, in the table's order. The names
 * are stored.
 */
public enum AssetClass {
  SHARES,
  FOREIGN_SHARES,
  TREASURY_BILLS,
  GOVERNMENT_BONDS,
  COMMERCIAL_PAPER,
  PRIVATE_BONDS,
  ASSET_BACKED,
  FX_BONDS,
  EUROBONDS,
  FOREIGN_DEBT,
  /** Lira debt whose issuer is not known. */
  OTHER_DEBT,
  PUBLIC_LEASE_CERTIFICATES,
  PRIVATE_LEASE_CERTIFICATES,
  /** Those whose issuer is not known. */
  OTHER_LEASE_CERTIFICATES,
  NOTES,
  WARRANTS,
  METALS,
  FUND_UNITS,
  ETFS,
  FOREIGN_FUND_UNITS,
  FOREIGN_ETFS,
  REVERSE_REPO,
  REPO,
  PROMISES,
  MONEY_MARKET,
  DEPOSITS_TRY,
  DEPOSITS_FX,
  DEPOSITS_METAL,
  PARTICIPATION_ACCOUNTS_TRY,
  PARTICIPATION_ACCOUNTS_FX,
  PARTICIPATION_ACCOUNTS_METAL,
  DERIVATIVES,
  MARGIN;

  /**
   * A class by its name, singular or plural. Deposits and participation accounts with no currency
   * are all three.
   */
  public static Optional<Set<AssetClass>> named(String written) {
    String wanted = Names.fold(written).replaceFirst("s$", "");
    return Optional.of(
            Arrays.stream(values())
                .filter(
                    each ->
                        Stream.of(each.name(), each.name().replaceFirst("_(TRY|FX|METAL)$", ""))
                            .anyMatch(
                                name -> Names.fold(name).replaceFirst("s$", "").equals(wanted)))
                .collect(Collectors.toSet()))
        .filter(found -> !found.isEmpty());
  }

  /** As far as its kind and its currency tell. */
  public static AssetClass of(Identity identity) {
    String currency = identity.currency();
    boolean metal = Metal.Symbol.ofCurrency(currency).isPresent();
    return switch (identity.kind()) {
      case SHARE -> SHARES;
      case FOREIGN_SHARE -> FOREIGN_SHARES;
      case BOND, CPI_BOND, GOLD_BOND, FORWARD_SETTLED, PROVISION -> OTHER_DEBT;
      case LEASE_CERTIFICATE -> OTHER_LEASE_CERTIFICATES;
      case ASSET_BACKED -> ASSET_BACKED;
      case COVERED_BOND -> PRIVATE_BONDS;
      case FX_BOND -> FX_BONDS;
      case EUROBOND -> EUROBONDS;
      case STRUCTURED_NOTE, LOAN_PARTICIPATION_NOTE, CREDIT_LINKED_NOTE -> NOTES;
      case METAL -> METALS;
      case FUND -> FUND_UNITS;
      case FOREIGN_FUND -> FOREIGN_FUND_UNITS;
      case REPO -> REVERSE_REPO;
      case PROMISE -> PROMISES;
      case MONEY_MARKET -> MONEY_MARKET;
      case DEPOSIT ->
          metal ? DEPOSITS_METAL : currency.equals(Currencies.LIRA) ? DEPOSITS_TRY : DEPOSITS_FX;
      case PARTICIPATION_ACCOUNT ->
          metal
              ? PARTICIPATION_ACCOUNTS_METAL
              : currency.equals(Currencies.LIRA)
                  ? PARTICIPATION_ACCOUNTS_TRY
                  : PARTICIPATION_ACCOUNTS_FX;
      case MARGIN -> MARGIN;
      case FUTURE, LISTED_OPTION, FORWARD, FX_SWAP, OPTION, RATE_SWAP, CROSS_CURRENCY_SWAP, FRA ->
          DERIVATIVES;
    };
  }

  public boolean isShare() {
    return this == SHARES || this == FOREIGN_SHARES;
  }

  /** Lease certificates too. */
  public boolean isDebt() {
    return isBetween(TREASURY_BILLS, OTHER_LEASE_CERTIFICATES);
  }

  public boolean isLease() {
    return isBetween(PUBLIC_LEASE_CERTIFICATES, OTHER_LEASE_CERTIFICATES);
  }

  public boolean isFund() {
    return isBetween(FUND_UNITS, FOREIGN_ETFS);
  }

  /** A deposit or a participation account. */
  public boolean isAccount() {
    return isBetween(DEPOSITS_TRY, PARTICIPATION_ACCOUNTS_METAL);
  }

  public boolean isMetalAccount() {
    return this == DEPOSITS_METAL || this == PARTICIPATION_ACCOUNTS_METAL;
  }

  private boolean isBetween(AssetClass first, AssetClass last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
