package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;

/** The asset groups of the portfolio table, named as in the reports on KAP. */
public final class KindNames {
  private KindNames() {}

  public static Text of(Kind kind) {
    return switch (kind) {
      case SHARE -> text("report.kind-shares");
      case FOREIGN_SHARE -> text("report.kind-foreign-shares");
      case BOND -> text("report.kind-bills-and-bonds");
      case CPI_BOND -> text("report.kind-cpi-linked-bonds");
      case GOLD_BOND -> text("report.kind-gold-bonds");
      case LEASE_CERTIFICATE -> text("report.kind-lease-certificates");
      case ASSET_BACKED -> text("report.kind-asset-backed");
      case COVERED_BOND -> text("report.kind-covered-bonds");
      case FX_BOND -> text("report.kind-domestic-fx-debt");
      case EUROBOND -> text("report.kind-eurobonds");
      case STRUCTURED_NOTE -> text("report.kind-structured-notes");
      case LOAN_PARTICIPATION_NOTE -> text("report.kind-loan-participation");
      case CREDIT_LINKED_NOTE -> text("report.kind-credit-linked-notes");
      case METAL -> text("report.kind-precious-metals");
      case FUND -> text("common.fund-units");
      case FOREIGN_FUND -> text("report.kind-foreign-fund-units");
      case REPO -> text("report.kind-repo");
      case PROMISE -> text("common.promise-contracts");
      case MONEY_MARKET -> text("report.kind-takasbank-money-market");
      case DEPOSIT -> text("report.kind-time-deposits");
      case PARTICIPATION_ACCOUNT -> text("report.kind-participation-accounts");
      case FUTURE -> text("report.kind-futures");
      case LISTED_OPTION -> text("report.kind-listed-options");
      case MARGIN -> text("report.kind-viop-collateral");
      case FORWARD -> text("report.kind-forwards");
      case FX_SWAP -> text("report.kind-fx-swaps");
      case OPTION -> text("report.kind-otc-options");
      case RATE_SWAP -> text("report.kind-interest-rate-swaps");
      case CROSS_CURRENCY_SWAP -> text("report.kind-cross-currency-swaps");
      case FRA -> text("report.kind-forward-rate-agreements");
      case PROVISION -> text("report.kind-provisions");
      case FORWARD_SETTLED -> text("report.kind-unsettled-trades");
    };
  }
}
