package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.correction.Assessment;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.ReleasedFiles;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Approves or rejects the latest revisions of a day, or of a range of days in one transaction.
 *
 * @param summaries what was decided on each day
 * @param notes why other prices were left as they are, and which were withdrawn with those decided
 *     on
 * @param leftPending whether a price that was not named had to be refused
 */
public record DecidePrices(List<Text> summaries, List<Text> notes, boolean leftPending) {
  private static final int MOST_REFUSALS = 50;

  /**
   * The prices that a person means.
   *
   * @param to the last day, if it is a range
   * @param funds keys; with none, every pending price
   * @param among narrows a range, or every pending price, down to some of the revisions
   */
  public record Scope(
      LocalDate from, @Nullable LocalDate to, Set<String> funds, Predicate<Revision> among) {
    public static Scope day(LocalDate date, Set<String> funds) {
      return new Scope(date, null, funds, any -> true);
    }

    public static Scope range(LocalDate from, LocalDate to, Set<String> funds) {
      if (to.isBefore(from)) {
        throw new SetupException(text("correction.ends-before-start", to, from));
      }
      return new Scope(from, to, funds, any -> true);
    }

    /** The revisions that a correction made, and no other price of its days. */
    public static Scope of(Assessment correction) {
      return new Scope(
          correction.days().first(),
          correction.days().last(),
          correction.funds(),
          correction.revisions());
    }

    boolean isRange() {
      return to != null;
    }

    Text when() {
      return to == null ? text("{0}", from) : text("{0} – {1}", from, to);
    }
  }

  /**
   * What the person asks for.
   *
   * @param revision the number that they mean, if they name one
   * @param seen what their page showed, if they decide on one
   */
  public record Request(
      Scope scope,
      boolean approve,
      String comment,
      @Nullable Integer revision,
      @Nullable Seen seen) {}

  /** For a command, which may run where the data folder is not. */
  public static DecidePrices run(Workspace workspace, Operator operator, Request request) {
    return run(workspace, operator, request, any -> Optional.empty());
  }

  /** {@code outdated} says which of a fund's inputs have changed since its run. */
  public static DecidePrices run(
      Workspace workspace,
      Operator operator,
      Request request,
      Function<Standing, Optional<Text>> outdated) {
    if (!request.approve() && (request.comment().isBlank() || request.scope().funds().isEmpty())) {
      throw new SetupException(text("app.rejection-needs-reason"));
    }
    List<LocalDate> dates = dates(workspace.prices(), request.scope());
    return workspace.holding(
        dates,
        () -> {
          List<DayDecisions.Outcome> days =
              dates.stream()
                  .map(
                      date ->
                          new DayDecisions(workspace, operator, request, date, outdated).decide())
                  .toList();
          refuseUnlessWhole(request.scope(), days);
          if (request.scope().isRange() && request.seen() != null) {
            UnseenChanges.refuseUnlessShown(
                request.seen(),
                days.stream()
                    .flatMap(day -> dated(request.scope(), day, day.changedInputs()))
                    .toList());
          }
          store(workspace, days);
          return of(request, days);
        });
  }

  /** Of a range, the stored days that need approval. */
  private static List<LocalDate> dates(PriceReader prices, Scope scope) {
    LocalDate to = scope.to();
    if (to == null) {
      return List.of(scope.from());
    }
    List<LocalDate> dates =
        prices.days().subSet(scope.from(), true, to, true).stream()
            .filter(date -> prices.approvals(date).required())
            .toList();
    if (dates.isEmpty()) {
      throw new SetupException(text("app.no-day-needs-approval", scope.when()));
    }
    for (String key : scope.funds()) {
      if (FundHistory.ofFewFunds(prices).revisions(key, scope.from(), to).isEmpty()) {
        throw new SetupException(
            text(
                "app.fund-not-run",
                key,
                scope.when(),
                Names.nearest(key, prices.latest(dates.get(0)).keySet())));
      }
    }
    return dates;
  }

  /** Only "every pending price" of one day may leave some behind. */
  private static void refuseUnlessWhole(Scope scope, List<DayDecisions.Outcome> days) {
    List<Text> refusals = days.stream().flatMap(day -> dated(scope, day, day.refusals())).toList();
    if (refusals.isEmpty()
        || (!scope.isRange() && scope.funds().isEmpty() && !days.get(0).decisions().isEmpty())) {
      return;
    }
    Stream<Text> end =
        scope.isRange()
            ? Stream.of(text("app.range-not-decided", refusals.size()))
            : Stream.empty();
    throw new SetupException(
        Stream.concat(refusals.stream().limit(MOST_REFUSALS), end)
            .map(why -> Finding.error(Code.BAD_SETTING, why))
            .toList());
  }

  private static Stream<Text> dated(Scope scope, DayDecisions.Outcome day, List<Text> lines) {
    return lines.stream().map(line -> scope.isRange() ? text("{0}: {1}", day.date(), line) : line);
  }

  private static void store(Workspace workspace, List<DayDecisions.Outcome> days) {
    ReleasedFiles files = new ReleasedFiles(workspace);
    new ApprovalLog(workspace.database())
        .add(
            days.stream().flatMap(day -> day.decisions().stream()).toList(),
            () ->
                days.forEach(
                    day -> day.summary().ifPresent(what -> files.changed(day.change(), what))));
    // Also where nothing was decided, which brings back a file that was deleted.
    files.write(
        days.stream().map(DayDecisions.Outcome::date).toList(),
        date ->
            days.stream().anyMatch(day -> day.date().equals(date) && day.change().changesPages()));
  }

  private static DecidePrices of(Request request, List<DayDecisions.Outcome> days) {
    List<Text> summaries = days.stream().flatMap(day -> day.summary().stream()).toList();
    return new DecidePrices(
        summaries.isEmpty()
            ? List.of(text("app.no-price-waiting", request.scope().when()))
            : summaries,
        days.stream()
            .flatMap(
                day ->
                    Stream.of(day.change().reasons(), day.refusals(), day.notes())
                        .flatMap(lines -> dated(request.scope(), day, lines)))
            .toList(),
        days.stream().anyMatch(day -> !day.refusals().isEmpty()));
  }
}
