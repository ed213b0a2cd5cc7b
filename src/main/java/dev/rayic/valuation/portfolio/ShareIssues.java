package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Book;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.listed.ShareRule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * After a bonus or rights issue the price falls and the quantity rises. A price and a quantity from
 * different sides of one give a wrong value.
 */
final class ShareIssues {
  private static final BigDecimal FALLEN_TO = new BigDecimal("0.85");

  private final Book book;
  private final Function<LocalDate, Optional<Book>> earlierBooks;
  private final Day day;

  /** An earlier day's books are read only when a share has such a day. */
  ShareIssues(Book book, Function<LocalDate, Optional<Book>> earlierBooks, Day day) {
    this.book = book;
    this.earlierBooks = earlierBooks;
    this.day = day;
  }

  void check(Instrument share) {
    ShareRule.latestRow(share.identity().key(), day)
        .ifPresent(
            row -> {
              if (row.price().isEmpty()) {
                refuseOldPrice(row, action -> holdsRights(action) || !isAsBefore(action));
              } else if (row.date().equals(day.date())) {
                refuseOldQuantity(row);
              }
            });
  }

  /**
   * A contract's terms are adjusted with the issue, and nothing on file says whether they have
   * been.
   */
  void checkUnderlying(String code) {
    ShareRule.latestRow(code, day)
        .filter(row -> row.price().isEmpty())
        .ifPresent(row -> refuseOldPrice(row, action -> true));
  }

  private void refuseOldQuantity(EquityRow row) {
    if (!row.issuesShares()
        || row.previousClose() == null
        || row.price().orElseThrow().compareTo(row.previousClose().multiply(FALLEN_TO)) >= 0
        || (!row.hasAction("03") && holdsRights(row))) {
      return;
    }
    if (isAsBefore(row)) {
      throw new Refusal(
          Code.CORPORATE_ACTION,
          text("valuation.new-shares-not-booked", row.previousClose(), row.price().orElseThrow()),
          row.origin());
    }
  }

  /**
   * The share has not traded since the action, and the bulletin still starts from the close before
   * it.
   */
  private void refuseOldPrice(EquityRow row, Predicate<EquityRow> isBooked) {
    BigDecimal price = row.previousClose();
    if (price == null || !day.has(Correction.PRICES_BEFORE_AN_ISSUE)) {
      return;
    }
    for (EquityRow last :
        day.market()
            .latest(
                EquityRow.class,
                row.key(),
                LocalDate.MIN,
                row.date(),
                each -> each.price().isPresent() || each.changesQuantity())) {
      if (last.price().isEmpty()
          && last.previousClose() != null
          && last.previousClose().compareTo(price) == 0
          && !isAdjusted(price, last)
          && isBooked.test(last)) {
        throw new Refusal(
            Code.CORPORATE_ACTION,
            text("valuation.untraded-since-action", last.corporateAction(), last.date(), price),
            last.origin());
      }
    }
  }

  /** Whether the exchange has restated the close of the day before the action. */
  private boolean isAdjusted(BigDecimal previousClose, EquityRow action) {
    return ShareRule.row(action.key(), day.calendar().previous(action.date()), day)
        .map(before -> before.close() != null ? before.close() : before.previousClose())
        .filter(close -> close.compareTo(previousClose) != 0)
        .isPresent();
  }

  /** Whether the books of the day before an action are on file, and have today's quantity. */
  private boolean isAsBefore(EquityRow action) {
    List<String> codes = Share.spellings(action.key());
    return earlierBooks
        .apply(day.calendar().previous(action.date()))
        .filter(before -> quantity(before, codes).compareTo(quantity(book, codes)) == 0)
        .isPresent();
  }

  /** The rights (rüçhan hakkı kuponu) of THYAO.E trade as THYAO.R. */
  private boolean holdsRights(EquityRow share) {
    return quantity(book, List.of(share.key().replaceFirst("\\.\\w+$", "") + ".R")).signum() > 0;
  }

  private static BigDecimal quantity(Book book, List<String> codes) {
    return Money.sum(
        book.positions().stream().filter(lot -> codes.contains(lot.instrument())).toList(),
        Position::quantity);
  }
}
