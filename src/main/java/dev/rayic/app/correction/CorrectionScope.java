package dev.rayic.app.correction;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.fund.Fund;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.Line;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which funds a correction values on a stored day.
 *
 * @param named keys; empty for all
 * @param funds those of funds.yml, by key. A fund that has left it cannot be valued, and keeps its
 *     prices.
 */
record CorrectionScope(Set<String> named, Map<String, Fund> funds) {
  /**
   * The keys of those that were run on the day. A holder follows the funds that it holds, and needs
   * the others that it holds valued with it.
   */
  Set<String> on(LocalDate date, PriceHistory prices) {
    Map<String, Revision> run = new HashMap<>(prices.latest(date));
    run.keySet().retainAll(funds.keySet());
    if (named.isEmpty()) {
      return Set.copyOf(run.keySet());
    }
    Map<String, Set<String>> linked = new HashMap<>();
    run.forEach(
        (holder, revision) -> {
          if (requireNonNull(funds.get(holder)).type() == Fund.Type.FUND_OF_FUNDS) {
            instruments(prices.result(revision))
                .filter(run::containsKey)
                .forEach(
                    held -> {
                      linked.computeIfAbsent(held, any -> new HashSet<>()).add(holder);
                      linked.computeIfAbsent(holder, any -> new HashSet<>()).add(held);
                    });
          }
        });
    Set<String> reached =
        named.stream().filter(run::containsKey).collect(Collectors.toCollection(HashSet::new));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      linked.getOrDefault(open.pop(), Set.of()).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  /** A holder that is blocked has no lines, but its findings name the fund that it waits for. */
  private static Stream<String> instruments(FundResult holder) {
    return Stream.concat(
            holder.lines().stream().map(Line::instrument),
            holder.findings().stream().map(Finding::instrument))
        .map(Names::key);
  }
}
