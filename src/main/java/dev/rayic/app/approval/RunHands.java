package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.check.PriceChecks;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.nav.Blocked;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.Approval;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.Confirmations;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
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
 * What the runs of a day have done to a fund's price, besides making its revision. A rerun that
 * changes nothing has done nothing.
 */
final class RunHands {
  /** Something that a run did and that still holds, and why it bars whoever ran it. */
  record Act(long runId, Text bar) {}

  /** One run's valuation of the fund. */
  private record Valuation(long runId, Revision revision, List<Finding> findings) {
    long count(Finding like) {
      return findings.stream()
          .filter(
              other ->
                  other.severity() != Severity.INFO
                      && other.code() == like.code()
                      && other.instrument().equals(like.instrument()))
          .count();
    }
  }

  private final PriceReader prices;
  private final FundHistory history;
  private final Supplier<Confirmations> confirmations;

  private final Supplier<Set<String>> runners;
  private final Map<Long, Manifest> manifests = new HashMap<>();

  RunHands(
      PriceReader prices,
      FundHistory history,
      LocalDate date,
      Supplier<Confirmations> confirmations) {
    this.prices = prices;
    this.history = history;
    this.confirmations = confirmations;

    this.runners =
        Lazy.of(
            () ->
                prices.runIds(date).stream()
                    .map(id -> prices.run(id).by())
                    .collect(Collectors.toSet()));
  }

  /** Whether the person has run the day at all. */
  boolean any(Operator person) {
    return runners.get().stream().anyMatch(person::is);
  }

  List<Act> of(Revision revision) {
    List<Valuation> valuations = valuations(revision);
    Valuation last = valuations.get(valuations.size() - 1);
    List<Act> acts = new ArrayList<>();
    last.findings().forEach(finding -> addWaivers(finding, valuations, acts));
    for (int i = 1; i < valuations.size(); i++) {
      Valuation now = valuations.get(i);
      cleared(valuations.get(i - 1), now, last)
          .ifPresent(
              warning ->
                  acts.add(
                      new Act(
                          now.runId(),
                          text(
                              "app.approver-cleared-warning",
                              warning.code().name(),
                              revision.fund()))));
    }
    return acts;
  }

  /** Oldest first, up to the revision's last. */
  private List<Valuation> valuations(Revision revision) {
    return Stream.concat(earlier(revision).stream(), Stream.of(revision))
        .flatMap(
            each ->
                confirmations.get().runsOf(each).stream()
                    .map(id -> new Valuation(id, each, prices.findings(id, each))))
        .toList();
  }

  private List<Revision> earlier(Revision revision) {
    return history.revisions(revision.fund(), revision.date()).stream()
        .filter(other -> other.number() < revision.number())
        .toList();
  }

  /** A later run keeps what was let through, so this goes back to the run that first did it. */
  private void addWaivers(Finding finding, List<Valuation> valuations, List<Act> acts) {
    Valuation last = valuations.get(valuations.size() - 1);
    String fund = last.revision().fund();
    if (PriceChecks.letThrough(finding).isPresent()) {
      for (Valuation each :
          unbroken(
              valuations,
              other -> PriceChecks.letThrough(other).isPresent() && isLike(finding, other))) {
        if (each.findings().stream()
            .anyMatch(other -> PriceChecks.isAcceptedByItsRun(other) && isLike(finding, other))) {
          acts.add(
              new Act(
                  each.runId(),
                  text("app.approver-accepted-warning", finding.code().name(), fund)));
        }
      }
    }
    if (finding.code() == Code.SOURCE_FALLBACK && finding.severity() == Severity.WARNING) {
      Text said = PriceChecks.letThrough(finding).orElse(finding.message());
      long first =
          unbroken(
                  valuations,
                  other -> PriceChecks.letThrough(other).orElse(other.message()).equals(said))
              .get(0)
              .runId();
      if (prices.run(first).halfDay() || !prices.run(first).allowedMissing().isEmpty()) {
        acts.add(new Act(first, text("app.approver-went-without-source", fund)));
      }
    }
  }

  private static boolean isLike(Finding one, Finding other) {
    return one.code() == other.code() && one.instrument().equals(other.instrument());
  }

  /** The last valuations, as far back as each has such a finding. */
  private static List<Valuation> unbroken(List<Valuation> valuations, Predicate<Finding> such) {
    int first = valuations.size() - 1;
    while (first > 0 && valuations.get(first - 1).findings().stream().anyMatch(such)) {
      first--;
    }
    return valuations.subList(first, valuations.size());
  }

  /** A warning or an error that one run made go away, and that has not come back. */
  private Optional<Finding> cleared(Valuation before, Valuation now, Valuation last) {
    // A run that ends blocked may never have reached the check, and an earlier revision's figures
    // may have been undone since. Those count only if they changed the settings.
    boolean inDoubt =
        now.revision().isBlocked()
            || (now.revision().runId() == now.runId()
                && now.revision().number() < last.revision().number());
    if (inDoubt
        && files(before.runId(), RunHands::isSettings)
            .equals(files(now.runId(), RunHands::isSettings))) {
      return Optional.empty();
    }
    return before.findings().stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .filter(
            finding -> before.count(finding) > Math.max(now.count(finding), last.count(finding)))
        .findFirst();
  }

  private static boolean isSettings(String path) {
    return path.startsWith(Inputs.CONFIG)
        || path.startsWith(Inputs.USER_CONFIG)
        || Names.key(path).startsWith("FUNDS.Y");
  }

  private Map<String, String> files(long runId, Predicate<String> wanted) {
    Map<String, String> files =
        new HashMap<>(manifests.computeIfAbsent(runId, prices::manifest).hashes());
    files.keySet().removeIf(wanted.negate());
    return files;
  }

  /**
   * Whether the person made an earlier revision that lives on in this one, and that nobody has
   * approved.
   */
  Optional<Text> inEarlierRevision(Operator person, Revision revision) {
    List<Revision> earlier = earlier(revision);
    for (int i = earlier.size() - 1;
        i >= 0
            && history
                .dayOf(revision)
                .lastDecision(earlier.get(i))
                .filter(Approval::approved)
                .isEmpty();
        i--) {
      Revision theirs = earlier.get(i);
      if (person.is(theirs.run().by()) && livesOn(earlier.subList(0, i), theirs, revision)) {
        return Optional.of(text("app.approver-ran-earlier", revision.fund(), revision.number()));
      }
    }
    return Optional.empty();
  }

  private boolean livesOn(List<Revision> before, Revision theirs, Revision revision) {
    if (theirs.isBlocked()) {
      // It has no figures, so it lives on if it brought the very books that were then priced.
      Predicate<String> isBook = path -> path.startsWith(BooksReader.folder(revision.date()));
      Map<String, String> books = files(theirs.runId(), isBook);
      return books.equals(files(revision.runId(), isBook))
          && (before.isEmpty()
              || !books.equals(files(before.get(before.size() - 1).lastRunId(), isBook)));
    }
    Optional<Revision> base =
        before.stream().filter(other -> !other.isBlocked()).reduce((older, newer) -> newer);
    FundResult figures = prices.figures(theirs);
    List<Difference.Change> made =
        Difference.between(
                base.map(prices::figures)
                    .orElse(new Blocked(theirs.fund(), theirs.name(), List.of())),
                figures)
            .lines();
    List<Difference.Change> since = Difference.between(figures, prices.figures(revision)).lines();
    boolean setUnits = base.filter(other -> sameUnits(other, theirs)).isEmpty();
    return (setUnits ? sameUnits(theirs, revision) : made.isEmpty())
        || made.stream()
            .anyMatch(change -> since.stream().noneMatch(later -> undoes(later, change)));
  }

  private static boolean sameUnits(Revision one, Revision other) {
    return Stream.of(one, other)
            .map(each -> each.totals().map(totals -> totals.units().stripTrailingZeros()))
            .distinct()
            .count()
        == 1;
  }

  /** A new price leaves a changed quantity standing, and a new quantity a changed price. */
  private static boolean undoes(Difference.Change later, Difference.Change change) {
    return later.name().equals(change.name())
        && later.kind().equals(change.kind())
        && (later.after().quantity().signum() == 0
            || (changesQuantity(change) ? changesQuantity(later) : changesPrice(later)));
  }

  private static boolean changesQuantity(Difference.Change change) {
    return change.before().quantity().compareTo(change.after().quantity()) != 0;
  }

  private static boolean changesPrice(Difference.Change change) {
    return Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder())
            .compare(change.before().price(), change.after().price())
        != 0;
  }
}
