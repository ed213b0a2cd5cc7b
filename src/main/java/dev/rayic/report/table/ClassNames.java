package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;

/** The groups of the portfolio table, named as in the reports on KAP. */
public final class ClassNames {
  private ClassNames() {}

  public static Text of(AssetClass type) {
    return switch (type) {
      case SHARES -> KindNames.of(Kind.SHARE);
      case FOREIGN_SHARES -> KindNames.of(Kind.FOREIGN_SHARE);
      case TREASURY_BILLS -> text("Treasury bills");
      case GOVERNMENT_BONDS -> text("Government bonds");
      case COMMERCIAL_PAPER -> text("Commercial paper");
      case PRIVATE_BONDS -> text("Private bonds");
      case ASSET_BACKED -> KindNames.of(Kind.ASSET_BACKED);
      case FX_BONDS -> KindNames.of(Kind.FX_BOND);
      case EUROBONDS -> KindNames.of(Kind.EUROBOND);
      case FOREIGN_DEBT -> text("Foreign debt");
      case OTHER_DEBT -> KindNames.of(Kind.BOND);
      case PUBLIC_LEASE_CERTIFICATES -> text("Public lease certificates");
      case PRIVATE_LEASE_CERTIFICATES -> text("Private lease certificates");
      case OTHER_LEASE_CERTIFICATES -> KindNames.of(Kind.LEASE_CERTIFICATE);
      case NOTES -> KindNames.of(Kind.STRUCTURED_NOTE);
      case WARRANTS -> text("Warrants and certificates");
      case METALS -> KindNames.of(Kind.METAL);
      case FUND_UNITS -> KindNames.of(Kind.FUND);
      case ETFS -> text("Exchange-traded funds");
      case FOREIGN_FUND_UNITS -> KindNames.of(Kind.FOREIGN_FUND);
      case FOREIGN_ETFS -> text("Foreign exchange-traded funds");
      case REVERSE_REPO -> text("Reverse repo");
      case REPO -> text("Repo");
      case PROMISES -> KindNames.of(Kind.PROMISE);
      case MONEY_MARKET -> KindNames.of(Kind.MONEY_MARKET);
      case DEPOSITS_TRY, DEPOSITS_FX, DEPOSITS_METAL ->
          text("{0} ({1})", KindNames.of(Kind.DEPOSIT), currency(type));
      case PARTICIPATION_ACCOUNTS_TRY, PARTICIPATION_ACCOUNTS_FX, PARTICIPATION_ACCOUNTS_METAL ->
          text("{0} ({1})", KindNames.of(Kind.PARTICIPATION_ACCOUNT), currency(type));
      case DERIVATIVES -> text("Derivatives");
      case MARGIN -> KindNames.of(Kind.MARGIN);
    };
  }

  private static Text currency(AssetClass account) {
    return account.isMetalAccount()
        ? text("metal")
        : account.name().endsWith("FX") ? text("foreign currency") : text("TL");
  }
}
