package dev.rayic.correction;

import dev.rayic.core.Names;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Where the prices of a correction stand with their approval. Each count is of funds' days.
 *
 * @param pending those that still wait
 * @param passedOver those that a later revision replaced before anyone decided on them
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
    List<Boolean> undecidedIsLatest = new ArrayList<>();
    corrected.forEach(
        (date, numbers) -> {
          Approvals approvals = prices.approvals(date);
          List<Revision> all = approvals.required() ? prices.all(date) : List.of();
          Map<String, Integer> latest =
              all.stream()
                  .collect(
                      Collectors.toMap(
                          revision -> Names.key(revision.fund()), Revision::number, Math::max));
          for (Revision revision : all) {
            String key = Names.key(revision.fund());
            if (Objects.equals(numbers.get(key), revision.number())) {
              approvals
                  .latest(revision)
                  .ifPresentOrElse(
                      last ->
                          signatures.merge(
                              List.of(last.by(), last.approved(), last.comment()),
                              new Signature(
                                  last.by(), last.approved(), last.comment(), 1, last.at()),
                              Signature::and),
                      () ->
                          undecidedIsLatest.add(
                              Objects.equals(latest.get(key), revision.number())));
            }
          }
        });
    return new SignOff(
        !signatures.isEmpty() || !undecidedIsLatest.isEmpty(),
        List.copyOf(signatures.values()),
        Collections.frequency(undecidedIsLatest, true),
        Collections.frequency(undecidedIsLatest, false));
  }

  public boolean anyRejected() {
    return signatures.stream().anyMatch(signature -> !signature.approved());
  }
}
