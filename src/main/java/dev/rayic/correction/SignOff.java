package dev.rayic.correction;

import dev.rayic.core.Names;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Standing;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Where the prices of a correction stand with their approval. Each count is of funds' days.
 *
 * @param pending those that still wait
 * @param passedOver those that were replaced or withdrawn before anyone decided on them
 */
public record SignOff(boolean required, List<Signature> signatures, int pending, int passedOver) {
  /** One person's approvals, or their rejections, with the time of the last. */
  public record Signature(String by, boolean approved, String comment, int prices, Instant at) {
    Signature and(Signature other) {
      return new Signature(
          by, approved, comment, prices + other.prices, at.isAfter(other.at) ? at : other.at);
    }
  }

  public static SignOff of(Assessment assessment, PriceHistory prices) {
    Map<LocalDate, Map<String, Integer>> corrected =
        assessment.changes().stream()
            .filter(change -> change.newPrice() != null)
            .collect(
                Collectors.groupingBy(
                    change -> change.of().date(),
                    TreeMap::new,
                    Collectors.toMap(
                        change -> Names.key(change.of().fund()),
                        PriceChange::newRevision,
                        (same, again) -> same)));
    Map<List<Object>, Signature> signatures = new LinkedHashMap<>();
    List<Boolean> undecidedWaits = new ArrayList<>();
    corrected.forEach(
        (date, numbers) -> {
          // A history keeps the days that it has read, so each day has its own.
          FundHistory history = FundHistory.ofMarket(prices);
          for (String key :
              prices.approvals(date).required()
                  ? new TreeSet<>(numbers.keySet())
                  : Set.<String>of()) {
            Standing day = history.day(key, date);
            day.revisions().stream()
                .filter(revision -> Objects.equals(numbers.get(key), revision.number()))
                .forEach(
                    revision ->
                        day.lastDecision(revision)
                            .ifPresentOrElse(
                                last ->
                                    signatures.merge(
                                        List.of(last.by(), last.approved(), last.comment()),
                                        new Signature(
                                            last.by(),
                                            last.approved(),
                                            last.comment(),
                                            1,
                                            last.at()),
                                        Signature::and),
                                () ->
                                    undecidedWaits.add(
                                        day.pending().equals(Optional.of(revision)))));
          }
        });
    return new SignOff(
        !signatures.isEmpty() || !undecidedWaits.isEmpty(),
        List.copyOf(signatures.values()),
        Collections.frequency(undecidedWaits, true),
        Collections.frequency(undecidedWaits, false));
  }

  public boolean anyRejected() {
    return signatures.stream().anyMatch(signature -> !signature.approved());
  }
}
