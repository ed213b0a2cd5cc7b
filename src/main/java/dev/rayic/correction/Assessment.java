package dev.rayic.correction;

import dev.rayic.core.Names;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a correction changes, and all that is owed for it.
 *
 * @param changes by day, fund and class
 * @param inputs the files that differ from those behind the old prices
 */
public record Assessment(List<PriceChange> changes, List<Manifest.Change> inputs) {
  /** What is owed each way in one currency. The two are never set off against each other. */
  public record Total(
      String currency, boolean estimated, BigDecimal toInvestors, BigDecimal toFunds) {}

  public SortedSet<LocalDate> days() {
    return changes.stream()
        .map(change -> change.of().date())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The keys of the funds. */
  public SortedSet<String> funds() {
    return changes.stream()
        .map(change -> Names.key(change.of().fund()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Tells the revisions that it gives as the right ones from all others. */
  public Predicate<Revision> revisions() {
    Set<List<Object>> right =
        changes.stream()
            .map(
                change ->
                    List.<Object>of(
                        change.of().date(), Names.key(change.of().fund()), change.newRevision()))
            .collect(Collectors.toSet());
    return revision ->
        right.contains(
            List.<Object>of(revision.date(), Names.key(revision.fund()), revision.number()));
  }

  public Optional<PriceChange> largestError() {
    return changes.stream()
        .filter(change -> change.errorBp().isPresent())
        .max(Comparator.comparing(change -> change.errorBp().orElseThrow().abs()));
  }

  /** By currency, and the estimates apart from the rest. */
  public List<Total> totals() {
    return Stream.of(PriceChange.Basis.ORDERS, PriceChange.Basis.ESTIMATE)
        .flatMap(this::totals)
        .toList();
  }

  private Stream<Total> totals(PriceChange.Basis basis) {
    SortedMap<String, List<Compensation>> byCurrency = new TreeMap<>();
    changes.stream()
        .filter(change -> change.basis() == basis)
        .forEach(
            change ->
                byCurrency
                    .computeIfAbsent(change.of().currency(), any -> new ArrayList<>())
                    .addAll(change.owed()));
    return byCurrency.entrySet().stream()
        .map(
            owed ->
                new Total(
                    owed.getKey(),
                    basis == PriceChange.Basis.ESTIMATE,
                    Compensation.total(owed.getValue(), Compensation.Payee.INVESTOR),
                    Compensation.total(owed.getValue(), Compensation.Payee.FUND)));
  }

  public boolean any(PriceChange.Basis basis) {
    return changes.stream().anyMatch(change -> change.basis() == basis);
  }

  /** Whether it lists an amount for an order. */
  public boolean listsOrders() {
    return changes.stream()
        .anyMatch(change -> change.basis() == PriceChange.Basis.ORDERS && !change.owed().isEmpty());
  }
}
