package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ledger.Movements;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.Confirmations;
import dev.rayic.store.CorrectionLog;
import dev.rayic.store.PriceReader;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Says who may not approve a day's revision: whoever had a hand in it, or in a price of ours that
 * it rests on. It keeps what it has read, so an instance serves one command or page.
 */
public final class FourEyes {
  /** Who made a correction, and the revisions that it gives as the right ones. */
  private record Corrector(String by, int number, Predicate<Revision> revisions) {}

  private final Function<LocalDate, FourEyes> ofDay;
  private final Map<LocalDate, FourEyes> earlier = new HashMap<>();
  private final PriceReader prices;
  private final FundHistory history;
  private final RunHands runs;
  private final InputHands inputs;
  private final Supplier<List<Corrector>> correctors;

  public FourEyes(Workspace workspace, PriceReader prices, LocalDate date) {
    this.ofDay = day -> new FourEyes(workspace, prices, day);
    this.prices = prices;
    this.history = FundHistory.ofMarket(prices);
    this.runs =
        new RunHands(
            prices, history, date, Lazy.of(() -> new Confirmations(workspace.database(), date)));
    this.inputs =
        new InputHands(
            prices, history, date, new ApprovalLog(workspace.database()).contributions());
    CorrectionLog log = new CorrectionLog(workspace.database());
    this.correctors =
        Lazy.of(
            () ->
                log.numbers(date, date).stream()
                    .map(log::read)
                    .map(
                        made ->
                            new Corrector(made.by(), made.number(), made.assessment().revisions()))
                    .toList());
  }

  /** Which hand the person had in the revision. Empty if they may approve it. */
  public Optional<Text> bar(Operator person, Revision revision) {
    // Most approvers have run and changed nothing, and then no fund's lines need be read.
    if (!runs.any(person) && !inputs.any(person)) {
      return inTheDayBefore(person, revision);
    }
    return hand(person, revision, new HashSet<>()).or(() -> inTheDayBefore(person, revision));
  }

  /**
   * Carried books rest on those of the day before, so a hand in them counts while that day waits
   * for approval.
   */
  private Optional<Text> inTheDayBefore(Operator person, Revision revision) {
    return history
        .section(revision, Movements.class)
        .map(Movements::from)
        .flatMap(
            start ->
                history.revisions(revision.fund(), start.date()).stream()
                    .filter(base -> base.number() == start.revision())
                    .findFirst())
        .filter(
            base -> history.dayOf(base).needsApproval() && !history.dayOf(base).wasApproved(base))
        .flatMap(
            base ->
                earlier
                    .computeIfAbsent(base.date(), ofDay)
                    .bar(person, base)
                    .map(why -> text("app.approver-had-hand-in-day-before", base.date(), why)));
  }

  private Optional<Text> hand(Operator person, Revision revision, Set<String> visited) {
    if (!visited.add(Names.key(revision.fund()))) {
      return Optional.empty();
    }
    if (person.is(revision.run().by())) {
      return Optional.of(text("app.approver-ran-it", revision.fund(), revision.number()));
    }
    List<RunHands.Act> acts = runs.of(revision);
    return acts.stream()
        .filter(act -> person.is(prices.run(act.runId()).by()))
        .map(RunHands.Act::bar)
        .findFirst()
        .or(() -> runs.inEarlierRevision(person, revision))
        .or(() -> corrected(person, revision))
        .or(
            () ->
                inputs.bar(
                    person,
                    revision,
                    acts.stream()
                        .mapToLong(RunHands.Act::runId)
                        .reduce(revision.runId(), Math::max)))
        .or(
            () ->
                held(revision)
                    .flatMap(
                        used ->
                            hand(person, used, visited)
                                .map(
                                    why ->
                                        text(
                                            "app.approver-had-hand-in-held",
                                            revision.fund(),
                                            used.fund(),
                                            why))
                                .stream())
                    .findFirst());
  }

  /**
   * A correction may take up a revision that someone else's rerun made. Its memo needs two names
   * all the same.
   */
  private Optional<Text> corrected(Operator person, Revision revision) {
    return correctors.get().stream()
        .filter(each -> person.is(each.by()) && each.revisions().test(revision))
        .findFirst()
        .map(each -> text("app.approver-corrected", each.number(), revision.fund()));
  }

  private Stream<Revision> held(Revision holder) {
    return prices.figures(holder).lines().stream()
        .map(Line::price)
        .filter(Price::isFromThisRun)
        .flatMap(
            price ->
                history.revisions(price.identity().key(), holder.date()).stream()
                    .filter(used -> used.runId() <= holder.lastRunId())
                    .reduce((earlier, later) -> later)
                    .stream());
  }
}
