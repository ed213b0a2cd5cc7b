package dev.rayic.app.review;

import dev.rayic.app.approval.FourEyes;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.report.FundDay;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A stored day as someone looks through it. What it has read is kept until the day is run again.
 * Several threads may use it.
 */
public final class ReviewDay {

  /** One fund's line in the day's list. */
  public record FundState(
      Revision revision,
      @Nullable BigDecimal changePct,
      List<Finding> attention,
      Approvals.@Nullable Status approval) {}

  /** {@code otherFindings} are the errors and warnings that belong to no fund in it. */
  public record Overview(
      RunRecord run,
      long lastRunId,
      boolean needsApproval,
      List<FundState> funds,
      List<Finding> otherFindings) {}

  /** {@code barred} says why the person who looks may not approve it. */
  public record FundReview(
      FundDay day, List<Revision> revisions, Approvals approvals, @Nullable Text barred) {}

  private record Loaded(
      Workspace workspace,
      LocalDate date,
      long lastRunId,
      PriceReader prices,
      Supplier<SortedMap<String, Revision>> latest,
      FundHistory history) {}

  private volatile @Nullable Loaded kept;

  private Optional<Loaded> load(Workspace workspace, LocalDate date) {
    PriceReader prices = workspace.prices();
    List<Long> runs = prices.runIds(date);
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    long last = runs.get(runs.size() - 1);
    Loaded loaded = kept;
    if (loaded == null || loaded.workspace() != workspace || loaded.lastRunId() != last) {
      loaded =
          new Loaded(
              workspace,
              date,
              last,
              prices,
              Lazy.of(() -> prices.latest(date)),
              FundHistory.ofMarket(prices));
      kept = loaded;
    }
    return Optional.of(loaded);
  }

  /** Empty if the day has not been run. */
  public Optional<Overview> overview(Workspace workspace, LocalDate date) {
    return load(workspace, date)
        .map(
            day -> {
              Approvals approvals = day.prices().approvals(date);
              List<FundState> funds =
                  day.latest().get().entrySet().stream()
                      .map(
                          fund -> {
                            Revision revision = fund.getValue();
                            return new FundState(
                                revision,
                                day.history().changePct(revision).orElse(null),
                                attention(day.prices().findings(revision)),
                                approvals.status(revision).orElse(null));
                          })
                      .toList();
              return new Overview(
                  day.prices().run(day.lastRunId()),
                  day.lastRunId(),
                  approvals.required(),
                  funds,
                  attention(day.prices().otherFindings(date, day.latest().get().keySet())));
            });
  }

  private static List<Finding> attention(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.severity() != Severity.INFO).toList();
  }

  /** With no number, the latest revision. */
  public FundReview fund(
      Workspace workspace, Operator reader, LocalDate date, String fund, @Nullable Integer number) {
    PriceReader prices = load(workspace, date).map(Loaded::prices).orElseGet(workspace::prices);
    FundHistory history = FundHistory.ofFewFunds(prices);
    List<Revision> ofDay = history.revisions(fund, date);
    List<Revision> revisions = ofDay.isEmpty() ? StoredRevisions.of(prices, date, fund) : ofDay;
    Revision revision = StoredRevisions.pick(revisions, number);
    Approvals approvals = new ApprovalLog(workspace.database()).of(revisions);
    return new FundReview(
        FundDay.of(prices, revision, revision.lastRunId(), prices.result(revision), history),
        revisions,
        approvals,
        new FourEyes(workspace, prices, date).bar(reader, revision).orElse(null));
  }

  /** The days that have been run, oldest first. */
  public static NavigableSet<LocalDate> days(Workspace workspace) {
    return workspace.prices().days();
  }

  /** Each day's last run. */
  public static List<RunRecord> runs(Workspace workspace, Collection<LocalDate> days) {
    PriceReader prices = workspace.prices();
    return days.stream().map(prices::lastRun).toList();
  }
}
