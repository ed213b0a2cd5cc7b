package dev.rayic.app.review;

import dev.rayic.app.approval.FourEyes;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.report.FundDay;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.Standing;
import dev.rayic.store.Chain;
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
import org.jspecify.annotations.Nullable;

/**
 * A stored day as someone looks through it. What it has read is kept until anything is run or
 * decided. Several threads may use it.
 */
public final class ReviewDay {

  /** One fund's line in the day's list. */
  public record FundState(
      Revision revision,
      @Nullable BigDecimal changePct,
      List<Finding> attention,
      Approvals.@Nullable Status approval,
      @Nullable Text caution) {}

  /** {@code otherFindings} are the errors and warnings that belong to no fund in it. */
  public record Overview(
      RunRecord run,
      long lastRunId,
      boolean needsApproval,
      List<FundState> funds,
      List<Finding> otherFindings) {}

  /** {@code barred} says why the person who looks may not approve it. */
  public record FundReview(FundDay day, @Nullable Text barred) {}

  private record Loaded(
      Workspace workspace,
      LocalDate date,
      long lastRunId,
      long entry,
      PriceReader prices,
      FundHistory history) {}

  private volatile @Nullable Loaded kept;

  private Optional<Loaded> load(Workspace workspace, LocalDate date) {
    PriceReader prices = workspace.prices();
    List<Long> runs = prices.runIds(date);
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    long last = runs.get(runs.size() - 1);
    long entry = new Chain(workspace.database()).head().entry();
    Loaded loaded = kept;
    if (loaded == null
        || loaded.workspace() != workspace
        || !loaded.date().equals(date)
        || loaded.entry() != entry) {
      loaded = new Loaded(workspace, date, last, entry, prices, FundHistory.ofMarket(prices));
      kept = loaded;
    }
    return Optional.of(loaded);
  }

  /** Empty if the day has not been run. */
  public Optional<Overview> overview(Workspace workspace, LocalDate date) {
    return load(workspace, date)
        .map(
            day -> {
              SortedMap<String, Standing> funds = day.history().day(date);
              return new Overview(
                  day.prices().run(day.lastRunId()),
                  day.lastRunId(),
                  funds.values().stream().anyMatch(Standing::needsApproval),
                  funds.values().stream().map(fund -> state(day, fund)).toList(),
                  attention(day.prices().otherFindings(date, funds.keySet())));
            });
  }

  private static FundState state(Loaded day, Standing fund) {
    Revision revision = fund.latest();
    return new FundState(
        revision,
        day.history().changePct(revision).orElse(null),
        attention(day.prices().findings(revision)),
        fund.status(revision).orElse(null),
        fund.caution(revision).orElse(null));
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

    return new FundReview(
        FundDay.of(prices, revision, revision.lastRunId(), prices.result(revision), history),
        new FourEyes(workspace, prices, date).bar(reader, revision).orElse(null));
  }

  /** The days that have been run, oldest first. */
  public static NavigableSet<LocalDate> days(Workspace workspace) {
    return workspace.prices().days();
  }

  /** The last run of any day, which a page that decides on several days has seen. */
  public static long lastRunId(Workspace workspace) {
    return workspace.prices().lastRunId();
  }

  /** Each day's last run. */
  public static List<RunRecord> runs(Workspace workspace, Collection<LocalDate> days) {
    PriceReader prices = workspace.prices();
    return days.stream().map(prices::lastRun).toList();
  }
}
