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
      case UPLOAD_WAITING -> text("report.title-upload-waiting");
      case UNKNOWN_FILE -> text("report.title-file-not-used");
      case BAD_FILE -> text("report.title-unreadable-file");
      case BAD_ROW -> text("report.title-faulty-row");
      case BAD_SETTING -> text("report.title-wrong-setting");
      case SOURCE_MISSING -> text("report.title-missing-source");
      case SOURCE_FALLBACK -> text("report.title-earlier-data-used");
      case BULLETIN_GAP -> text("report.title-bulletin-gap");
      case CONFLICTING_DATA -> text("report.title-conflicting-data");
      case NO_BOOKS -> text("report.title-missing-books");
      case UNKNOWN_FUND -> text("report.title-unknown-fund");
      case BAD_UNITS -> text("report.title-faulty-units");
      case UNKNOWN_INSTRUMENT -> text("report.title-unknown-instrument");
      case BAD_TERMS -> text("report.title-faulty-terms");
      case MATURED -> text("report.title-matured");
      case NO_PRICE -> text("report.title-no-price");
      case NO_RATE -> text("report.title-no-exchange-rate");
      case NO_YIELD -> text("report.title-no-yield");
      case STALE_PRICE -> text("report.title-earlier-price-used");
      case FALLBACK_PRICE -> text("report.title-fallback-price");
      case COUPON_NOT_FIXED -> text("report.title-coupon-not-fixed");
      case CORPORATE_ACTION -> text("report.title-corporate-action");
      case LONG_SUSPENSION -> text("report.title-long-suspension");
      case OVERRIDE -> text("report.title-board-price");
      case UNUSED_OVERRIDE -> text("report.title-board-price-unused");
      case HELD_FUND_BLOCKED -> text("report.title-held-fund-blocked");
      case FUND_CYCLE -> text("report.title-circular-holding");
      case EXAMPLE_BOOKS -> text("report.title-example-books");
      case NO_USD_RATE -> text("report.title-no-dollar-rate");
      case BAD_PENDING -> text("report.title-faulty-pending-trade");
      case OFF_MARKET_RATE -> text("report.title-off-market-rate");
      case RATE_NOT_CHECKED -> text("report.title-rate-not-checked");
      case NO_MODEL_INPUT -> text("report.title-missing-model-input");
      case QUOTE_REJECTED -> text("report.title-quote-rejected");
      case QUOTE_GAP -> text("report.title-quote-off-model");
      case RISK_PRICE_USED -> text("report.title-risk-unit-price");
      case FAIR_PRICE -> text("report.title-fair-price-check");
      case BARRIER_REACHED -> text("report.title-barrier-reached");
      case PRICE_MOVE -> text("report.title-large-price-move");
      case LINE_JUMP -> text("report.title-line-price-jump");
      case OLD_PRICE -> text("report.title-old-price");
      case NEGATIVE_TOTAL -> text("report.title-negative-total");
      case HELD_FUND_REVISED -> text("report.title-held-fund-revised");
      case SHORT_BULLETIN -> text("report.title-short-bulletin");
      case RISK_LIMIT -> text("report.title-risk-limit-exceeded");
      case RISK_INCOMPLETE -> text("report.title-risk-incomplete");
      case RISK_PROXY -> text("report.title-risk-proxy-used");
      case RISK_FAILED -> text("report.title-risk-not-measured");
      case BACKTEST -> text("report.title-backtest");
      case SUSPECT_BOOKS -> text("report.title-suspect-books");
      case UNEXPLAINED_MOVE -> text("report.title-unexplained-change");
      case TERMS_MISMATCH -> text("report.title-terms-differ");
      case IMPLAUSIBLE -> text("report.title-implausible-figure");
      case NOT_CHECKED -> text("report.title-no-earlier-price");
      case UNUSED_COLUMN -> text("report.title-column-not-used");
      case BOOKS_READ -> text("report.title-how-read");
      case PROVISION -> text("report.title-provision");
      case LIMIT_BREACH -> text("report.title-limit-breached");
      case LIMIT_INCOMPLETE -> text("report.title-limit-incomplete");
      case TERMS_CHANGED -> text("report.title-terms-changed");
      case BOOKS_DIFFER -> text("report.title-books-differ");
      case PAYMENT_UNKNOWN -> text("report.title-payment-unknown");
      case EXPENSE_CAP -> text("period.title-expense-cap");
      case CASH_SHORT -> text("report.title-cash-short");
      case PRACTICE_NOT_STATED -> text("report.title-practice-not-stated");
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
