package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.revision.Manifest;
import dev.rayic.store.PriceReader;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the later stored days that still rest on what a rerun has changed. It compares the inputs'
 * hashes, and values nothing.
 */
final class LaterDays {
  private LaterDays() {}

  /** What to tell the user after these days were published, if they have spoilt any. */
  static Optional<Text> spoiltBy(
      List<StagedDay> rerun, PriceReader prices, Map<String, Fund> funds) {
    List<StagedDay> changed = rerun.stream().filter(day -> !day.changed().isEmpty()).toList();
    if (changed.isEmpty() || prices.days().higher(rerun.get(rerun.size() - 1).date()) == null) {
      return Optional.empty();
    }
    Map<String, String> inputs = new HashMap<>();
    changed.forEach(day -> inputs.putAll(changedInputs(day, prices)));
    StagedDay last = rerun.get(rerun.size() - 1);
    List<LocalDate> spoilt =
        prices.days().tailSet(last.date(), false).stream()
            .filter(
                later ->
                    isCarriedFrom(last, later, funds)
                        || restsOnEarlier(inputs, prices.manifest(prices.lastRunId(later))))
            .toList();
    return spoilt.isEmpty()
        ? Optional.empty()
        : Optional.of(
            text(
                "app.later-days-spoilt",
                spoilt.size(),
                Names.few(spoilt.stream().map(LocalDate::toString).toList()),

                // From the changed day itself, whose investors dealt at the old price too.
                changed.get(0).date().toString()));
  }

  /** A carried fund's day rests on every one since its books were last supplied. */
  private static boolean isCarriedFrom(StagedDay rerun, LocalDate later, Map<String, Fund> funds) {
    return rerun.changed().stream()
        .map(funds::get)
        .anyMatch(
            fund ->
                fund != null
                    && fund.isCarriedOn(later)
                    && fund.carriedFrom().subSet(rerun.date(), false, later, true).isEmpty());
  }

  /**
   * The new hash of each file that differs from what a changed price was made of. A file that has
   * gone has an empty one.
   */
  private static Map<String, String> changedInputs(StagedDay day, PriceReader prices) {
    Map<String, String> now = prices.manifest(day.runId()).hashes();
    Map<String, Long> replaced = new HashMap<>();
    prices.all(day.date()).stream()
        .filter(
            revision ->
                revision.runId() != day.runId()
                    && day.changed().contains(Names.key(revision.fund())))
        .forEach(revision -> replaced.put(Names.key(revision.fund()), revision.lastRunId()));
    Map<String, String> changed = new HashMap<>();
    for (long runId : Set.copyOf(replaced.values())) {
      Map<String, String> before = prices.manifest(runId).hashes();
      Stream.concat(before.keySet().stream(), now.keySet().stream())
          .filter(path -> !Objects.equals(before.get(path), now.get(path)))
          .forEach(path -> changed.put(path, now.getOrDefault(path, "")));
    }
    return changed;
  }

  /** A day's books reach another day only if that one has read them. */
  private static boolean restsOnEarlier(Map<String, String> changed, Manifest later) {
    return changed.entrySet().stream()
        .anyMatch(
            file ->
                !later
                    .hashes()
                    .getOrDefault(
                        file.getKey(), file.getKey().startsWith("books/") ? file.getValue() : "")
                    .equals(file.getValue()));
  }
}
