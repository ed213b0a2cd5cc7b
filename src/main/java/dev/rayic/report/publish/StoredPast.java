package dev.rayic.report.publish;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.nav.Priced;
import dev.rayic.report.FundDay;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The days before a report's own, from the database. */
final class StoredPast implements FundDay.Past {
  private static final int DAYS_IN_CHART = 40;

  private final Supplier<Map<String, NavigableMap<LocalDate, BigDecimal>>> prices;
  private final Supplier<Map<String, Revision>> previous;
  private final Supplier<Map<String, List<Revision>>> revisions;
  private final PriceHistory reader;

  /** {@code ofDay} gives all revisions of the day itself. */
  StoredPast(PriceHistory reader, LocalDate date, Supplier<Collection<Revision>> ofDay) {
    this.reader = reader;
    this.prices =
        Lazy.of(
            () -> {
              Map<String, NavigableMap<LocalDate, BigDecimal>> byFund = new HashMap<>();
              reader.days().headSet(date, false).descendingSet().stream()
                  .limit(DAYS_IN_CHART)
                  .forEach(
                      day ->
                          reader
                              .latest(day)
                              .forEach(
                                  (key, revision) -> {
                                    if (!revision.isBlocked()) {
                                      byFund
                                          .computeIfAbsent(key, any -> new TreeMap<>())
                                          .put(day, revision.unitPrice().orElseThrow());
                                    }
                                  }));
              return byFund;
            });
    this.previous = Lazy.of(() -> reader.latestBefore(date));
    this.revisions =
        Lazy.of(
            () ->
                ofDay.get().stream()
                    .collect(Collectors.groupingBy(revision -> Names.key(revision.fund()))));
  }

  @Override
  public NavigableMap<LocalDate, BigDecimal> prices(String fund) {
    return prices.get().getOrDefault(Names.key(fund), Collections.emptyNavigableMap());
  }

  @Override
  public Optional<Map.Entry<Revision, Priced>> previous(String fund) {
    try {
      return Optional.ofNullable(previous.get().get(Names.key(fund)))
          .flatMap(
              revision ->
                  reader.figures(revision).priced().map(priced -> Map.entry(revision, priced)));
    } catch (DamagedStoreException e) {
      // The checks have warned of it, and the page can do without the comparison.
      return Optional.empty();
    }
  }

  @Override
  public List<Revision> revisions(String fund) {
    return revisions.get().getOrDefault(Names.key(fund), List.of());
  }
}
