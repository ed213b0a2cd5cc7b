package dev.rayic.check;

import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A priced fund as the checks see it.
 *
 * @param day under the fund's policy
 * @param holdings the day's, by their codes; they are gathered only if a check needs them
 * @param before those of its last priced day
 */
record CheckedFund(
    Fund fund,
    Book book,
    Books books,
    Priced result,
    Day day,
    Settings limits,
    @Nullable LastPricedDay last,
    Supplier<Map<String, Holding>> holdings,
    Map<String, Holding> before,
    List<Line> futuresResults,
    RowIndex rows) {
  Map<String, Holding> today() {
    return holdings.get();
  }

  /** Whether a line's lot was traded on the day. */
  boolean isOfToday(Line line) {
    return lot(line).filter(lot -> day.date().equals(lot.tradeDate())).isPresent();
  }

  Totals totals() {
    return result.totals();
  }

  /** Whether its last price is of the business day before. */
  boolean isNextDay() {
    return last != null && last.priceDate().equals(day.date());
  }

  /** The lines of a kind and of those that sort after it, found without passing the shares. */
  List<Line> linesFrom(Kind kind) {
    List<Line> lines = result.lines();
    int first = lines.size();
    while (first > 0 && lines.get(first - 1).kind().compareTo(kind) >= 0) {
      first--;
    }
    return lines.subList(first, lines.size());
  }

  Optional<Position> lot(Line line) {
    return rows.lot(line.origin());
  }

  /** What a row of the books has made of the balances, in lira. */
  double money(Origin row, Function<BalanceLine, BigDecimal> value) {
    return rows.balances(row).stream().mapToDouble(line -> value.apply(line).doubleValue()).sum();
  }

  boolean isProvidedFor(String instrument) {
    return Line.provisions(result.lines()).stream()
        .anyMatch(provision -> provision.instrument().equals(instrument));
  }

  /** Whether its trades come from a journal, which the ledger has set against its quantities. */
  boolean hasJournal() {
    return book.basis() != Book.Basis.SUPPLIED;
  }

  /** Whether the book's trades are all those of the day. */
  boolean listsTrades() {
    return books.listsTrades() || hasJournal();
  }
}
