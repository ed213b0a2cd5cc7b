package dev.rayic.limits;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Text;

/** The rules of limits.csv, in the order of the report. Their labels are stored. */
public enum LimitRule {
  ISSUER,
  ISSUERS_OVER_5,
  GROUP,
  PUBLIC_ISSUE,
  INDEX_MEMBER,
  FOREIGN_PUBLIC_ISSUE,
  WARRANTS,
  WARRANTS_ONE_ISSUER,
  DEPOSITS,
  DEPOSITS_ONE_BANK,
  FUND_UNITS,
  ONE_FUND,
  NOTES,
  FOREIGN_ASSETS,
  BORROWING,
  OTC_REVERSE_REPO,
  PROMISES,
  MONEY_MARKET,
  SHORT_SALE,
  FUND_TYPE,
  MATURITY,
  AVERAGE_MATURITY,
  PUBLIC_DEBT,
  PROSPECTUS_LEAST,
  PROSPECTUS_MOST;

  /** A kind of holding for which a rule has a figure of its own. */
  public enum Variant {
    USUAL,
    LEASE,
    COVERED,
    BOND,
    ETF,
    METAL_ACCOUNT,
    CASH_ACCOUNT,
    TOGETHER
  }

  private final String label = Names.label(this);

  public String label() {
    return label;
  }

  public boolean isLeast() {
    return this == FUND_TYPE || this == PUBLIC_DEBT || this == PROSPECTUS_LEAST;
  }

  /** The form in which two of its subjects are compared. */
  String key(String subject) {
    return this == ISSUER
            || this == GROUP
            || this == DEPOSITS_ONE_BANK
            || this == WARRANTS_ONE_ISSUER
        ? PartyNames.key(subject)
        : Names.key(subject);
  }

  public boolean isInDays() {
    return this == MATURITY || this == AVERAGE_MATURITY;
  }

  public Text describe() {
    return switch (this) {
      case ISSUER -> text("limits.one-issuer");
      case ISSUERS_OVER_5 -> text("limits.large-issuers-together");
      case GROUP -> text("limits.one-group");
      case PUBLIC_ISSUE -> text("limits.one-public-issue");
      case INDEX_MEMBER -> text("limits.one-index-member");
      case FOREIGN_PUBLIC_ISSUE -> text("limits.one-foreign-government-issue");
      case WARRANTS -> text("common.warrants-and-certificates");
      case WARRANTS_ONE_ISSUER -> text("limits.warrants-of-one-issuer");
      case DEPOSITS -> text("limits.deposits-and-participation");
      case DEPOSITS_ONE_BANK -> text("limits.deposits-at-one-bank");
      case FUND_UNITS -> text("common.fund-units");
      case ONE_FUND -> text("limits.one-fund");
      case NOTES -> text("limits.structured-and-loan-notes");
      case FOREIGN_ASSETS -> text("limits.foreign-assets");
      case BORROWING -> text("limits.borrowing");
      case OTC_REVERSE_REPO -> text("limits.off-exchange-reverse-repo");
      case PROMISES -> text("common.promise-contracts");
      case MONEY_MARKET -> text("limits.organised-money-markets");
      case SHORT_SALE -> text("limits.short-sales-written-options");
      case FUND_TYPE -> text("limits.fund-type-minimum");
      case MATURITY -> text("limits.longest-maturity");
      case AVERAGE_MATURITY -> text("limits.weighted-average-maturity");
      case PUBLIC_DEBT -> text("limits.government-debt-minimum");
      case PROSPECTUS_LEAST -> text("limits.prospectus-minimum");
      case PROSPECTUS_MOST -> text("limits.prospectus-maximum");
    };
  }
}
