package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Lazy;
import dev.rayic.core.Text;
import dev.rayic.revision.CitedRows;
import dev.rayic.revision.Contribution;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which changes at the desk a day's prices rest on. A change of an earlier day counts until a price
 * of the fund that rests on it has gone out, since a second person has then seen its effect.
 */
final class InputHands {
  /**
   * A new fund has no price that has gone out, and would otherwise rest on every file that was ever
   * set aside.
   */
  private static final Duration ASIDE_FOR_A_NEW_FUND = Duration.ofDays(31);

  /**
   * One person's changes.
   *
   * @param standing those of earlier days that any fund may rest on
   * @param byFile those of earlier days to files of which a fund uses only some rows, or none
   */
  private record Changes(
      List<Contribution> recent,
      List<Contribution> standing,
      Map<String, List<Contribution>> byFile) {}

  private final PriceReader prices;
  private final FundHistory history;
  private final LocalDate date;
  private final List<Contribution> all;
  private final Supplier<Map<String, List<Contribution>>> byPath;
  private final Map<String, Changes> byPerson = new HashMap<>();
  private final Map<Long, Manifest> manifests = new HashMap<>();

  InputHands(PriceReader prices, FundHistory history, LocalDate date, List<Contribution> all) {
    this.prices = prices;
    this.history = history;
    this.date = date;
    this.all = all;
    this.byPath = Lazy.of(() -> all.stream().collect(Collectors.groupingBy(Contribution::path)));
  }

  /** Whether the person has changed anything at all. */
  boolean any(Operator person) {
    Changes theirs = of(person);
    return !(theirs.recent().isEmpty() && theirs.standing().isEmpty() && theirs.byFile().isEmpty());
  }

  private Changes of(Operator person) {
    return byPerson.computeIfAbsent(
        person.name(),
        any -> {
          Changes changes = new Changes(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
          for (Contribution change : all) {
            if (person.is(change.by())) {
              (change.isRecent(date)
                      ? changes.recent()
                      : isUsedByRow(change)
                          ? changes
                              .byFile()
                              .computeIfAbsent(change.path(), path -> new ArrayList<>())
                          : changes.standing())
                  .add(change);
            }
          }
          return changes;
        });
  }

  private static boolean isUsedByRow(Contribution change) {
    return change.path().startsWith("books/")
        || (!change.setsAside()
            && (change.path().startsWith("market/") || change.path().startsWith("instruments/")));
  }

  /**
   * {@code runId} is the last run that did anything to the revision. A change that came after it
   * has had no effect.
   */
  Optional<Text> bar(Operator person, Revision revision, long runId) {
    Changes theirs = of(person);
    Predicate<Contribution> entered =
        change ->
            change.concerns(revision.fund())
                && (change.entered(revision.run(), manifest(revision.runId()))
                    || change.entered(prices.run(runId), manifest(runId)));
    return theirs.recent().stream()
        .filter(entered)
        .findFirst()
        .or(() -> unseen(person, revision, entered))
        .map(
            change ->
                change.setsAside()
                    ? text("app.approver-set-aside", change.file(), revision.fund())
                    : text("app.approver-changed-input", change.path(), revision.fund()));
  }

  /** A change of an earlier day that no second person has seen in a price of the fund. */
  private Optional<Contribution> unseen(
      Operator person, Revision revision, Predicate<Contribution> entered) {
    Changes theirs = of(person);
    Stream<Contribution> cited =
        theirs.byFile().isEmpty()
            ? Stream.empty()
            : citedFiles(revision).stream()
                .sorted()
                .flatMap(file -> theirs.byFile().getOrDefault(file, List.of()).stream());
    Supplier<Optional<Revision>> wentOut =
        Lazy.of(() -> history.releasedBefore(revision.fund(), date));
    Supplier<Set<String>> citedThen =
        Lazy.of(() -> wentOut.get().map(this::citedFiles).orElse(Set.of()));
    return Stream.concat(theirs.standing().stream(), cited)
        .filter(entered)
        .filter(
            change ->
                !wentOut
                    .get()
                    .map(
                        then ->
                            !change.at().isAfter(then.run().at())
                                && (!isUsedByRow(change)
                                    || isReplaced(change, person, revision)
                                    || citedThen.get().contains(change.path())))
                    .orElseGet(
                        () ->
                            change.setsAside()
                                ? change
                                    .at()
                                    .plus(ASIDE_FOR_A_NEW_FUND)
                                    .isBefore(revision.run().at())
                                : isReplaced(change, person, revision)))
        .findFirst();
  }

  /** Whether someone else has uploaded the file anew. */
  private boolean isReplaced(Contribution change, Operator person, Revision revision) {
    return byPath.get().getOrDefault(change.path(), List.of()).stream()
        .anyMatch(
            later ->
                later.fund().isEmpty()
                    && later.at().isAfter(change.at())
                    && !later.at().isAfter(revision.run().at())
                    && !person.is(later.by()));
  }

  private Set<String> citedFiles(Revision revision) {
    return CitedRows.files(CitedRows.of(prices.figures(revision)), manifest(revision.runId()));
  }

  private Manifest manifest(long runId) {
    return manifests.computeIfAbsent(runId, prices::manifest);
  }
}
