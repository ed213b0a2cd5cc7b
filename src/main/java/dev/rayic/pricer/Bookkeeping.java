package dev.rayic.pricer;

import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Instruments;
import dev.rayic.nav.Priced;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives each fund the book that is priced: the supplied one, or the one that the ledger makes. */
public interface Bookkeeping {

  /**
   * A book that is ready to be priced.
   *
   * @param sections what is stored with its price
   * @param read the earlier figures that have been read for it
   */
  record Kept(Book book, Function<Priced, List<Record>> sections, Map<Revision, Priced> read) {
    static Kept asItIs(Book book) {
      return new Kept(book, result -> List.of(), Map.of());
    }
  }

  /** What the carried funds hold, and neither instruments/ nor the day's books define. */
  Instruments instruments();

  /**
   * The key of everything that a carried fund may hold at the day's end. It is empty for any other
   * fund.
   */
  Stream<String> mayHold(String fundKey);

  /** {@code rows} are the fund's in the day's folder. It may be called from several threads. */
  Kept keep(Fund fund, Book rows, PortfolioValuer valuer);
}
