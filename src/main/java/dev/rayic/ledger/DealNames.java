package dev.rayic.ledger;

import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Accountants write TPP or MEVDUAT for every such deal, so a deal whose code another one has gets
 * its maturity and rate added to it. It may be asked from several threads.
 */
public final class DealNames {

  private final Instruments taken;
  private final Map<String, Deal> claimed = new TreeMap<>();

  /** {@code taken} are the day's instruments, which keep their codes. */
  public DealNames(Instruments taken) {
    this.taken = taken;
  }

  /**
   * The deal under its code of the day, the same however often it is asked for. A row in
   * instruments/ replaces its terms.
   */
  public synchronized Deal claim(Deal deal) {
    if (taken.rows().get(deal.identity().key()) instanceof Deal listed
        && !listed.identity().standsInBooks()) {
      return listed;
    }
    Deal named =
        Stream.concat(Stream.of(deal), deal.distinctNames())
            .filter(this::isFree)
            .findFirst()
            .orElseThrow();
    claimed.putIfAbsent(named.identity().key(), named);
    return named;
  }

  private boolean isFree(Deal deal) {
    String key = deal.identity().key();
    Instrument other = taken.rows().containsKey(key) ? taken.rows().get(key) : claimed.get(key);
    return other == null
        ? !taken.defines(key)
        : other instanceof Deal known && known.terms().equals(deal.terms());
  }

  public synchronized List<Deal> claimed() {
    return List.copyOf(claimed.values());
  }
}
