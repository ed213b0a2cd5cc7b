package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;

/** The asset groups of the portfolio table, named as in the reports on KAP. */
public final class KindNames {
  private KindNames() {}

  public static Text of(Kind kind) {
    return switch (kind) {
      case SHARE -> text("Shares");
      case FOREIGN_SHARE -> text("Foreign shares");
      case BOND -> text("Bills and bonds");
      case CPI_BOND -> text("CPI-linked bonds");
      case GOLD_BOND -> text("Gold bonds");
      case LEASE_CERTIFICATE -> text("Lease certificates");
      case ASSET_BACKED -> text("Asset-backed securities");
      case COVERED_BOND -> text("Covered bonds");
      case FX_BOND -> text("Foreign-currency debt issued at home");
      case EUROBOND -> text("Eurobonds and sukuk");
      case STRUCTURED_NOTE -> text("Structured notes");
      case LOAN_PARTICIPATION_NOTE -> text("Loan participation notes");
      case CREDIT_LINKED_NOTE -> text("Credit-linked notes");
      case METAL -> text("Precious metals");
      case FUND -> text("Fund units");
      case FOREIGN_FUND -> text("Foreign fund units");
      case REPO -> text("Repo and reverse repo");
      case PROMISE -> text("Promise contracts");
      case MONEY_MARKET -> text("Takasbank money market");
      case DEPOSIT -> text("Time deposits");
      case PARTICIPATION_ACCOUNT -> text("Participation accounts");
      case FUTURE -> text("Futures");
      case LISTED_OPTION -> text("Listed options");
      case MARGIN -> text("VİOP cash collateral");
      case FORWARD -> text("Forwards");
      case FX_SWAP -> text("FX swaps");
      case OPTION -> text("Over-the-counter options");
      case RATE_SWAP -> text("Interest rate swaps");
      case CROSS_CURRENCY_SWAP -> text("Cross-currency swaps");
      case FRA -> text("Forward rate agreements");
      case PROVISION -> text("Provisions");
      case FORWARD_SETTLED -> text("Unsettled trades");
    };
  }
}
