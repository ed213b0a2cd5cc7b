package dev.rayic.correction;

import dev.rayic.revision.Approval;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where the prices of a correction stand with their approval. Each count is of funds' days.
 *
 * @param counts how many prices are in each state that no signature tells of
 */
public record SignOff(List<Signature> signatures, Map<State, Integer> counts) {

  public enum State {
    PENDING,
    /** Replaced or withdrawn before anyone decided on it. */
    PASSED_OVER,
    /** Never approved, and rejected by itself or with a fund that it holds. */
    TURNED_DOWN,
    /** Approved, and later rejected or withdrawn. */
    TAKEN_BACK
  }

  /** One person's approvals, or their rejections, with the time of the last. */
  public record Signature(String by, boolean approved, String comment, int prices, Instant at) {
    static Signature of(Approval decision) {
      return new Signature(
          decision.by(), decision.approved(), decision.comment(), 1, decision.at());
    }

    Signature and(Signature other) {
      return new Signature(
          by, approved, comment, prices + other.prices, at.isAfter(other.at) ? at : other.at);
    }
  }

  public static SignOff of(Assessment assessment, PriceHistory prices) {
    Map<List<Object>, Signature> signatures = new LinkedHashMap<>();
    Map<State, Integer> counts = new EnumMap<>(State.class);
    Predicate<Revision> made = assessment.revisions();
    for (LocalDate date : assessment.days()) {
      // A history keeps the days that it has read, so each day has its own.
      for (Standing day :
          prices.approvals(date).required()
              ? FundHistory.ofMarket(prices).day(date).values()
              : List.<Standing>of()) {
        day.revisions().stream()
            .filter(made)
            .filter(revision -> !revision.isBlocked())
            .forEach(
                revision -> {
                  day.lastDecision(revision)
                      .ifPresent(
                          last ->
                              signatures.merge(
                                  List.of(last.by(), last.approved(), last.comment()),
                                  Signature.of(last),
                                  Signature::and));
                  state(day, revision).ifPresent(state -> counts.merge(state, 1, Integer::sum));
                });
      }
    }
    return new SignOff(List.copyOf(signatures.values()), counts);
  }

  private static Optional<State> state(Standing day, Revision revision) {
    if (day.wasApproved(revision)) {
      return day.hasFallen(revision) ? Optional.of(State.TAKEN_BACK) : Optional.empty();
    }
    return Optional.of(
        day.wasTurnedDown(revision)
            ? State.TURNED_DOWN
            : day.pending().equals(Optional.of(revision)) ? State.PENDING : State.PASSED_OVER);
  }

  /** Whether any of the prices needed approval. */
  public boolean required() {
    return !signatures.isEmpty() || !counts.isEmpty();
  }

  public int pending() {
    return counts.getOrDefault(State.PENDING, 0);
  }

  /**
   * Whether any price is rejected, or has fallen with a fund that it holds or since its approval.
   */
  public boolean anyFallen() {
    return counts.containsKey(State.TURNED_DOWN) || counts.containsKey(State.TAKEN_BACK);
  }

  /** Whether any price is not approved, or no longer. */
  public boolean isOpen() {
    return !counts.isEmpty();
  }
}
