package dev.rayic.app.review;

import dev.rayic.app.approval.FourEyes;
import dev.rayic.app.approval.Seen;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.report.FundDay;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.Standing;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.Chain;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stored day as someone looks through it. What it has read is kept until anything is run or
 * decided. Several threads may use it.
 */
public final class ReviewDay {

  /**
   * One fund's line in the day's list.
   *
   * @param outdated says which of its inputs have changed since its run
   * @param warnedSinceApproval whether a rerun has brought a warning that its approver did not see
   */
  public record FundState(
      Revision revision,
      @Nullable BigDecimal changePct,
      List<Finding> attention,
      Approvals.@Nullable Status approval,
      @Nullable Text caution,
      @Nullable Text outdated,
      boolean warnedSinceApproval) {}

  /** {@code otherFindings} are the errors and warnings that belong to no fund in it. */
  public record Overview(
      RunRecord run,
      Seen seen,
      boolean needsApproval,
      List<FundState> funds,
      List<Finding> otherFindings) {}

  /** {@code barred} says why the person who looks may not approve it. */
  public record FundReview(
      FundDay day, @Nullable Text barred, Seen seen, @Nullable Text outdated) {}

  private record Loaded(
      Workspace workspace,
      LocalDate date,
      long lastRunId,
      int decisions,
      long entry,
      PriceReader prices,
      FundHistory history) {}

  private final FileHashes hashes = new FileHashes();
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
      int decisions = new ApprovalLog(workspace.database()).decisions(date).size();
      loaded =
          new Loaded(workspace, date, last, decisions, entry, prices, FundHistory.ofMarket(prices));
      kept = loaded;
    }
    return Optional.of(loaded);
  }

  /** Empty if the day has not been run. */
  public Optional<Overview> overview(Workspace workspace, Folders folders, LocalDate date) {
    return load(workspace, date)
        .map(
            day -> {
              SortedMap<String, Standing> funds = day.history().day(date);
              OutdatedPrices outdated =
                  new OutdatedPrices(workspace, day.history(), folders, hashes, date);
              return new Overview(
                  day.prices().run(day.lastRunId()),
                  new Seen(day.lastRunId(), day.decisions()),
                  funds.values().stream().anyMatch(Standing::needsApproval),
                  funds.values().stream().map(fund -> state(day, fund, outdated)).toList(),
                  attention(day.prices().otherFindings(date, funds.keySet())));
            });
  }

  private static FundState state(Loaded day, Standing fund, OutdatedPrices outdated) {
    Revision revision = fund.latest();
    List<Finding> attention = attention(day.prices().findings(revision));
    return new FundState(
        revision,
        day.history().changePct(revision).orElse(null),
        attention,
        fund.status(revision).orElse(null),
        fund.caution(revision).orElse(null),
        outdated.why(fund).orElse(null),
        !fund.warningsSinceApproval(revision, attention).isEmpty());
  }

  /** Says of a fund's day which inputs have changed since its run. It serves one decision. */
  public Function<Standing, Optional<Text>> outdated(Workspace workspace, Folders folders) {
    Map<LocalDate, OutdatedPrices> days = new HashMap<>();
    return fund ->
        days.computeIfAbsent(
                fund.latest().date(),
                date ->
                    new OutdatedPrices(
                        workspace, FundHistory.ofMarket(workspace.prices()), folders, hashes, date))
            .why(fund);
  }

  /** Why each pending price whose inputs have changed is not among the clean ones. */
  public Map<Revision, Text> outdatedPending(Workspace workspace, Folders folders, LocalDate date) {
    Map<Revision, Text> outdated = new LinkedHashMap<>();
    for (FundState fund :
        overview(workspace, folders, date).map(Overview::funds).orElse(List.of())) {
      if (fund.approval() == Approvals.Status.PENDING && fund.outdated() != null) {
        outdated.put(fund.revision(), fund.outdated());
      }
    }
    return outdated;
  }

  private static List<Finding> attention(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.severity() != Severity.INFO).toList();
  }

  /** With no number, the latest revision. */
  public FundReview fund(
      Workspace workspace,
      Folders folders,
      Operator reader,
      LocalDate date,
      String fund,
      @Nullable Integer number) {
    Optional<Loaded> day = load(workspace, date);
    PriceReader prices = day.map(Loaded::prices).orElseGet(workspace::prices);
    FundHistory history = FundHistory.ofFewFunds(prices);
    List<Revision> ofDay = history.revisions(fund, date);
    List<Revision> revisions = ofDay.isEmpty() ? StoredRevisions.of(prices, date, fund) : ofDay;
    Revision revision = StoredRevisions.pick(revisions, number);

    return new FundReview(
        FundDay.of(prices, revision, revision.lastRunId(), prices.result(revision), history),
        new FourEyes(workspace, prices, date).bar(reader, revision).orElse(null),
        new Seen(revision.lastRunId(), day.map(Loaded::decisions).orElse(0)),
        new OutdatedPrices(workspace, history, folders, hashes, date)
            .why(history.dayOf(revision))
            .orElse(null));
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
