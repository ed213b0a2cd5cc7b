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
      case ISSUER -> text("One issuer");
      case ISSUERS_OVER_5 -> text("Large issuers together");
      case GROUP -> text("One group");
      case PUBLIC_ISSUE -> text("One public issue");
      case INDEX_MEMBER -> text("One member of the index");
      case FOREIGN_PUBLIC_ISSUE -> text("One issue of a foreign government");
      case WARRANTS -> text("Warrants and certificates");
      case WARRANTS_ONE_ISSUER -> text("Warrants of one issuer");
      case DEPOSITS -> text("Deposits and participation accounts");
      case DEPOSITS_ONE_BANK -> text("Deposits at one bank");
      case FUND_UNITS -> text("Fund units");
      case ONE_FUND -> text("One fund");
      case NOTES -> text("Structured and loan participation notes");
      case FOREIGN_ASSETS -> text("Foreign assets");
      case BORROWING -> text("Borrowing");
      case OTC_REVERSE_REPO -> text("Reverse repo off the exchange");
      case PROMISES -> text("Promise contracts");
      case MONEY_MARKET -> text("Organised money markets");
      case SHORT_SALE -> text("Short sales and written options");
      case FUND_TYPE -> text("Assets of the fund's type, at least");
      case MATURITY -> text("Longest maturity (days)");
      case AVERAGE_MATURITY -> text("Weighted average maturity (days)");
      case PUBLIC_DEBT -> text("Domestic government debt, at least");
      case PROSPECTUS_LEAST -> text("Prospectus, at least");
      case PROSPECTUS_MOST -> text("Prospectus, at most");
    };
  }
}
