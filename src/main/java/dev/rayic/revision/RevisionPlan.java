package dev.rayic.revision;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a run's results do to the stored ones: confirm them, follow them, or need a reason.
 * It may be called from several threads.
 */
public final class RevisionPlan {
  /** No more differences are kept than a person would read. */
  private static final int MOST_DIFFERENCES = 10;

  /** The revision that a result becomes, or the stored one whose figures it repeats. */
  public record Decision(int number, @Nullable Revision confirmed) {}

  private final PriceHistory stored;
  private final Map<String, Revision> latest;
  private final NavigableMap<String, Difference> firstDifferences = new TreeMap<>();

  /** The new unit price, if it has one, of each fund whose published figures change. */
  private final Map<String, Optional<BigDecimal>> changed = new HashMap<>();

  /** {@code latest} is the day's latest revision of each fund, by its key. */
  public RevisionPlan(Map<String, Revision> latest, PriceHistory stored) {
    this.latest = latest;
    this.stored = stored;
  }

  /** The day's latest revisions from before this run. */
  public Map<String, Revision> before() {
    return latest;
  }

  public Decision decide(String key, FundResult result) {
    Revision last = latest.get(key);
    if (last == null) {
      return new Decision(result.isBlocked() ? 0 : 1, null);
    }
    Difference difference = Difference.between(stored.figures(last), result);
    if (difference.isNone()) {
      return new Decision(last.number(), last);
    }
    if (!last.isBlocked() && !difference.onlyAddsUsd()) {
      noteChange(key, difference);
    }
    return new Decision(last.number() + 1, null);
  }

  private synchronized void noteChange(String key, Difference difference) {
    changed.put(key, difference.after().priced().map(now -> now.totals().unitPrice()));
    firstDifferences.put(key, difference);
    if (firstDifferences.size() > MOST_DIFFERENCES) {
      firstDifferences.pollLastEntry();
    }
  }

  /** The keys of the funds whose published figures would change or be withdrawn. */
  public synchronized Set<String> changedFunds() {
    return Set.copyOf(changed.keySet());
  }

  /** How the first few of them would, in the order of their codes. */
  public synchronized List<Difference> firstDifferences() {
    return List.copyOf(firstDifferences.values());
  }

  /**
   * A warning for each stored fund-of-funds, left out of this run, that used a price which the run
   * changes.
   */
  public synchronized List<Finding> outdatedHolders(Set<String> inRun) {
    return changed.isEmpty()
        ? List.of()
        : latest.entrySet().stream()
            .filter(holder -> !inRun.contains(holder.getKey()))
            .map(Map.Entry::getValue)
            .flatMap(
                holder ->
                    stored.figures(holder).lines().stream()
                        .map(Line::price)
                        .filter(this::isOutdated)
                        .map(
                            used ->
                                Finding.warning(
                                        Code.HELD_FUND_REVISED,
                                        text(
                                            "common.rests-on-revised-price",
                                            used.identity().id(),
                                            used.amount()))
                                    .in(holder.fund())
                                    .about(used.identity().key())))
            .distinct()
            .toList();
  }

  private boolean isOutdated(Price used) {
    Optional<BigDecimal> now = used.isFromThisRun() ? changed.get(used.identity().key()) : null;
    return now != null && now.filter(price -> price.compareTo(used.amount()) == 0).isEmpty();
  }
}
