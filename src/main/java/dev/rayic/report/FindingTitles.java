package dev.rayic.report;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import java.util.List;

/** A few words for each code, for those who do not know the codes. */
public final class FindingTitles {
  private FindingTitles() {}

  public static Text of(Code code) {
    return switch (code) {
      case UNKNOWN_FILE -> text("File not used");
      case BAD_FILE -> text("Unreadable file");
      case BAD_ROW -> text("Faulty row");
      case BAD_SETTING -> text("Wrong setting");
      case SOURCE_MISSING -> text("Missing source");
      case SOURCE_FALLBACK -> text("Earlier data used");
      case BULLETIN_GAP -> text("Gap in the bulletins");
      case CONFLICTING_DATA -> text("Conflicting data");
      case NO_BOOKS -> text("Missing books");
      case UNKNOWN_FUND -> text("Unknown fund");
      case BAD_UNITS -> text("Faulty units");
      case UNKNOWN_INSTRUMENT -> text("Unknown instrument");
      case BAD_TERMS -> text("Faulty terms");
      case MATURED -> text("Matured");
      case NO_PRICE -> text("No price");
      case NO_RATE -> text("No exchange rate");
      case NO_YIELD -> text("No yield");
      case STALE_PRICE -> text("Earlier price used");
      case FALLBACK_PRICE -> text("Fallback price");
      case COUPON_NOT_FIXED -> text("Coupon not fixed");
      case CORPORATE_ACTION -> text("Corporate action");
      case LONG_SUSPENSION -> text("Long suspension");
      case OVERRIDE -> text("Board's price");
      case UNUSED_OVERRIDE -> text("Board's price not used");
      case HELD_FUND_BLOCKED -> text("Held fund blocked");
      case FUND_CYCLE -> text("Funds hold each other");
      case NO_USD_RATE -> text("No dollar rate");
      case BAD_PENDING -> text("Faulty pending trade");
      case OFF_MARKET_RATE -> text("Off-market rate");
      case RATE_NOT_CHECKED -> text("Rate not checked");
      case NO_MODEL_INPUT -> text("Missing model input");
      case QUOTE_REJECTED -> text("Quote rejected");
      case QUOTE_GAP -> text("Quote far from model");
      case RISK_PRICE_USED -> text("Risk unit's price used");
      case FAIR_PRICE -> text("Fair-price check");
      case BARRIER_REACHED -> text("Barrier reached");
      case PRICE_MOVE -> text("Large price move");
      case LINE_JUMP -> text("Jump in a line's price");
      case OLD_PRICE -> text("Old price");
      case NEGATIVE_TOTAL -> text("Negative total");
      case HELD_FUND_REVISED -> text("Held fund revised");
      case SHORT_BULLETIN -> text("Short bulletin");
      case RISK_LIMIT -> text("Risk limit exceeded");
      case RISK_INCOMPLETE -> text("Risk incomplete");
      case RISK_PROXY -> text("Proxy used for risk");
      case RISK_FAILED -> text("Risk not measured");
      case BACKTEST -> text("Backtest");
      case SUSPECT_BOOKS -> text("Suspect books");
      case UNEXPLAINED_MOVE -> text("Unexplained change");
      case TERMS_MISMATCH -> text("Terms differ");
      case IMPLAUSIBLE -> text("Implausible figure");
      case NOT_CHECKED -> text("No earlier price");
      case UNUSED_COLUMN -> text("Column not used");
      case BOOKS_READ -> text("How it was read");
      case PROVISION -> text("Provision");
      case LIMIT_BREACH -> text("Limit breached");
      case LIMIT_INCOMPLETE -> text("Limit incomplete");
      case TERMS_CHANGED -> text("Terms changed");
      case PRACTICE_NOT_STATED -> text("Practice not stated");
    };
  }

  /** For a list of funds: why one is blocked, or the titles of its first few warnings. */
  public static Text summary(List<Finding> attention, int most) {
    if (Finding.anyBlocks(attention)) {
      return attention.stream().filter(Finding::blocks).findFirst().orElseThrow().message();
    }
    List<Text> titles =
        attention.stream().map(Finding::code).distinct().map(FindingTitles::of).toList();
    Text first =
        titles.stream()
            .limit(most)
            .reduce((one, other) -> text("{0} · {1}", one, other))
            .orElse(Text.verbatim(""));
    return titles.size() > most ? text("{0} · …", first) : first;
  }
}
