package dev.rayic.revision;

import dev.rayic.core.Names;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Where a day's revisions stand with their approval.
 *
 * @param required whether any run of the day was made with approval.required
 * @param byFund each fund's decisions by its key, oldest first
 */
public record Approvals(boolean required, Map<String, List<Approval>> byFund) {
  /** The names are in prices.csv. */
  public enum Status {
    PENDING,
    APPROVED,
    REJECTED
  }

  public List<Approval> of(Revision revision) {
    return byFund.isEmpty()
        ? List.of()
        : byFund.getOrDefault(Names.key(revision.fund()), List.of()).stream()
            .filter(decision -> decision.revision() == revision.number())
            .toList();
  }

  public Optional<Approval> latest(Revision revision) {
    return of(revision).stream().reduce((earlier, later) -> later);
  }

  /**
   * Empty for a revision with no price. Once one run of a day has required approval, all of that
   * day's prices do, so none can slip past it.
   */
  public Optional<Status> status(Revision revision) {
    return !required || revision.isBlocked()
        ? Optional.empty()
        : Optional.of(
            latest(revision)
                .map(decision -> decision.approved() ? Status.APPROVED : Status.REJECTED)
                .orElse(Status.PENDING));
  }

  /** The latest approved revision of each fund, in the order of their keys. */
  public List<Revision> released(Collection<Revision> all) {
    SortedMap<String, Revision> released = new TreeMap<>();
    all.stream()
        .filter(revision -> status(revision).equals(Optional.of(Status.APPROVED)))
        .forEach(
            revision ->
                released.merge(
                    Names.key(revision.fund()),
                    revision,
                    (one, other) -> one.number() > other.number() ? one : other));
    return List.copyOf(released.values());
  }
}
