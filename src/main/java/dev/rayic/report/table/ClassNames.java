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
      case TREASURY_BILLS -> text("report.class-treasury-bills");
      case GOVERNMENT_BONDS -> text("report.class-government-bonds");
      case COMMERCIAL_PAPER -> text("report.class-commercial-paper");
      case PRIVATE_BONDS -> text("report.class-private-bonds");
      case ASSET_BACKED -> KindNames.of(Kind.ASSET_BACKED);
      case FX_BONDS -> KindNames.of(Kind.FX_BOND);
      case EUROBONDS -> KindNames.of(Kind.EUROBOND);
      case FOREIGN_DEBT -> text("report.class-foreign-debt");
      case OTHER_DEBT -> KindNames.of(Kind.BOND);
      case PUBLIC_LEASE_CERTIFICATES -> text("report.class-public-lease");
      case PRIVATE_LEASE_CERTIFICATES -> text("report.class-private-lease");
      case OTHER_LEASE_CERTIFICATES -> KindNames.of(Kind.LEASE_CERTIFICATE);
      case NOTES -> KindNames.of(Kind.STRUCTURED_NOTE);
      case WARRANTS -> text("common.warrants-and-certificates");
      case METALS -> KindNames.of(Kind.METAL);
      case FUND_UNITS -> KindNames.of(Kind.FUND);
      case ETFS -> text("report.class-etfs");
      case FOREIGN_FUND_UNITS -> KindNames.of(Kind.FOREIGN_FUND);
      case FOREIGN_ETFS -> text("report.class-foreign-etfs");
      case REVERSE_REPO -> text("report.class-reverse-repo");
      case REPO -> text("report.class-repo");
      case PROMISES -> KindNames.of(Kind.PROMISE);
      case MONEY_MARKET -> KindNames.of(Kind.MONEY_MARKET);
      case DEPOSITS_TRY, DEPOSITS_FX, DEPOSITS_METAL ->
          text("{0} ({1})", KindNames.of(Kind.DEPOSIT), currency(type));
      case PARTICIPATION_ACCOUNTS_TRY, PARTICIPATION_ACCOUNTS_FX, PARTICIPATION_ACCOUNTS_METAL ->
          text("{0} ({1})", KindNames.of(Kind.PARTICIPATION_ACCOUNT), currency(type));
      case DERIVATIVES -> text("report.class-derivatives");
      case MARGIN -> KindNames.of(Kind.MARGIN);
    };
  }

  private static Text currency(AssetClass account) {
    return account.isMetalAccount()
        ? text("report.metal")
        : account.name().endsWith("FX") ? text("report.foreign-currency") : text("report.tl");
  }
}
