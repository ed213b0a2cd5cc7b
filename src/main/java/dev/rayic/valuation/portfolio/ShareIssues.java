package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.listed.ShareRule;
import java.math.BigDecimal;
import java.util.function.Supplier;

/**
 * After a bonus or rights issue the price falls and the quantity rises. Books that missed it would
 * understate the fund.
 */
final class ShareIssues {
  private static final BigDecimal FALLEN_TO = new BigDecimal("0.85");

  private ShareIssues() {}

  /** The books of the previous business day are read only when a share has such a day. */
  static void check(
      Instrument share, String fundKey, Book book, Supplier<Books> previousBooks, Day day) {
    String key = share.identity().key();
    EquityRow row =
        ShareRule.row(key, day.date(), day).filter(EquityRow::issuesShares).orElse(null);
    if (row == null
        || row.previousClose() == null
        || row.price().isEmpty()
        || row.price().get().compareTo(row.previousClose().multiply(FALLEN_TO)) >= 0) {
      return;
    }
    Book before = previousBooks.get().byFund().get(fundKey);
    if (before != null && quantity(before, row).compareTo(quantity(book, row)) == 0) {
      throw new Refusal(
          Code.CORPORATE_ACTION,
          text(
              "A bonus or rights issue took the price from {0} to {1}, but the quantity is that of the previous day. Book the new shares, or confirm the price in overrides.csv.",
              row.previousClose(), row.price().get()),
          row.origin());
    }
  }

  private static BigDecimal quantity(Book book, EquityRow row) {
    return Money.sum(
        book.positions().stream()
            .filter(lot -> Share.spellings(row.key()).contains(lot.instrument()))
            .toList(),
        Position::quantity);
  }
}
