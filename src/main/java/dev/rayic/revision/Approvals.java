package dev.rayic.revision;

import dev.rayic.core.Names;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is on record of a day beside its revisions, from which {@link Standing} says which of them
 * stand.
 *
 * @param required whether any run of the day was made with approval.required. All of the day's
 *     prices then need it, so that none can slip past.
 * @param byFund each fund's decisions by its key, oldest first
 * @param held what each fund-of-funds took from other funds of ours, by its key
 */
public record Approvals(
    boolean required, Map<String, List<Approval>> byFund, Map<String, List<Held>> held) {
  public static final Approvals NOT_REQUIRED = new Approvals(false, Map.of(), Map.of());

  /** The names are in prices.csv. */
  public enum Status {
    PENDING,
    APPROVED,
    REJECTED,
    /** A later run blocked the fund, or a price that it rests on has fallen. */
    WITHDRAWN,
    /** A later revision has taken its place, for good. */
    SUPERSEDED;

    public boolean hasFallen() {
      return this == REJECTED || this == WITHDRAWN;
    }

    public boolean stands() {
      return this == PENDING || this == APPROVED;
    }
  }

  /** A revision took the same day's price of the fund with this key. */
  public record Held(LocalDate date, String fund, int revision, String heldKey) {}

  public static Approvals of(boolean required, List<Approval> decisions, List<Held> held) {
    return new Approvals(
        required,
        decisions.stream().collect(Collectors.groupingBy(decision -> Names.key(decision.fund()))),
        held.stream().collect(Collectors.groupingBy(each -> Names.key(each.fund()))));
  }

  List<Approval> of(Revision revision) {
    return byFund.isEmpty()
        ? List.of()
        : byFund.getOrDefault(Names.key(revision.fund()), List.of()).stream()
            .filter(decision -> decision.revision() == revision.number())
            .toList();
  }

  Optional<Approval> latest(Revision revision) {
    return of(revision).stream().reduce((earlier, later) -> later);
  }

  /** The keys of the funds of ours whose prices a revision took. */
  List<String> heldBy(Revision holder) {
    return held.isEmpty()
        ? List.of()
        : held.getOrDefault(Names.key(holder.fund()), List.of()).stream()
            .filter(each -> each.revision() == holder.number())
            .map(Held::heldKey)
            .toList();
  }

  /** As it would be after more decisions. */
  public Approvals with(Collection<Approval> more) {
    return new Approvals(
        required,
        Stream.concat(byFund.values().stream().flatMap(List::stream), more.stream())
            .collect(Collectors.groupingBy(decision -> Names.key(decision.fund()))),
        held);
  }
}
