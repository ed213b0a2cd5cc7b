package dev.rayic.pricer;

import dev.rayic.instrument.Kind;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.Priced;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;

/** A fund's stored days, of which each carried one went on from the one before. */
public record CarriedChain(FundHistory history, String fund) {
  /**
   * The first day whose books a revision was carried from, and that no longer stands as it did.
   * {@code days} are all that have been run.
   */
  public Optional<LocalDate> brokenBefore(Revision revision, NavigableSet<LocalDate> days) {
    if (!history.hasSection(revision, Movements.class)) {
      return Optional.empty();
    }
    Stream<LocalDate> fallen =
        Stream.ofNullable(days.lower(revision.date()))
            .filter(
                day ->
                    history.day(fund, day).revisions().stream()
                        .anyMatch(history.day(fund, day)::hasFallen));
    return Stream.concat(history.earlierDaysRunSince(revision).stream(), fallen)
        .filter(this::breaksAfter)
        .filter(
            day ->
                days.subSet(day, false, revision.date(), true).stream()
                    .noneMatch(this::wasSupplied))
        .findFirst();
  }

  private boolean wasSupplied(LocalDate day) {
    return history
        .day(fund, day)
        .base()
        .filter(
            base ->
                history.section(base, ClosingBooks.class).filter(ClosingBooks::isCarried).isEmpty())
        .isPresent();
  }

  /** Whether the day after {@code rerun} went on from other books or fees than it now has. */
  boolean breaksAfter(LocalDate rerun) {
    Standing day = history.day(fund, rerun);
    // Most days have one revision, which stands, and then no books need be read.
    if (day.revisions().size() == day.base().stream().count()) {
      return false;
    }
    Optional<Revision> used =
        history
            .day(fund, day.latest().run().priceDate())
            .base()
            .flatMap(next -> history.section(next, Movements.class))
            .map(Movements::from)
            .flatMap(
                start ->
                    day.revisions().stream()
                        .filter(revision -> revision.number() == start.revision())
                        .findFirst());
    return used.isPresent()
        && !used.equals(day.base())
        && !used.map(this::handedOn).equals(day.base().map(this::handedOn));
  }

  /** All that the next day takes from a revision. */
  private Map<Object, BigDecimal> handedOn(Revision revision) {
    Priced result = history.books(revision);
    Map<Object, BigDecimal> figures =
        new HashMap<>(Map.of("costs", result.totals().costs(), "units", result.totals().units()));
    result.lines().stream()
        .filter(line -> line.kind() != Kind.PROVISION)
        .forEach(
            line ->
                figures.merge(
                    List.of(
                        line.instrument(),
                        line.kind(),
                        line.kind().isDeal()
                            ? line.price().amount() + " " + line.price().maturity()
                            : ""),
                    line.isFuturesResult() ? line.value() : line.quantity(),
                    BigDecimal::add));
    result
        .balances()
        .forEach(
            line ->
                figures.merge(
                    List.of(line.balance().type(), line.balance().currency()),
                    line.balance().amount(),
                    BigDecimal::add));
    figures.replaceAll((what, figure) -> figure.stripTrailingZeros());
    return figures;
  }
}
