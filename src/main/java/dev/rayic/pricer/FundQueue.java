package dev.rayic.pricer;

import dev.rayic.fund.Book;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;

/**
 * Prices funds of one wave in turn, on one thread. It keeps the books of several before it prices
 * the first: the ledger's code and a fund's valuation do not fit the processor's cache together.
 */
public final class FundQueue {
  /** So many lots stay in that cache, and a few large funds do not fill the memory. */
  private static final int LOTS_AHEAD = 1500;

  /** What a fund's balances and movements count for. */
  private static final int LEAST_LOTS = 10;

  private final FundPricer pricer;
  private final Iterator<FundBook> waiting;
  private final Queue<FundPricer.Ready> ready = new ArrayDeque<>();

  public FundQueue(FundPricer pricer, Iterator<FundBook> books) {
    this.pricer = pricer;
    this.waiting = books;
  }

  /** As {@link FundPricer#examine} does. */
  public PricedFund examineNext() {
    if (ready.isEmpty()) {
      keepSeveral();
    }
    return pricer.examine(ready.remove());
  }

  private void keepSeveral() {
    int lots = 0;
    while (waiting.hasNext() && lots < LOTS_AHEAD) {
      FundPricer.Ready next = pricer.keep(waiting.next());
      ready.add(next);
      Book book = next.source().book();
      lots += LEAST_LOTS + (book == null ? 0 : book.positions().size());
    }
  }
}
