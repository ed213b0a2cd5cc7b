package dev.rayic.report;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.instrument.AssetClass;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunReports;
import dev.rayic.revision.Standing;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One fund's day as the reports show it. */
public record FundDay(
    Revision revision,
    FundResult result,
    AssetClasses classes,
    @Nullable CheckReport checks,
    @Nullable LimitReport limits,
    @Nullable RiskReport risk,
    Function<Class<? extends Record>, Optional<? extends Record>> sections,
    FundHistory history,
    Map<Function<FundDay, ?>, Object> made) {

  /** With the checks, the limits and the risk of one run. */
  public static FundDay of(
      PriceHistory prices, Revision revision, long runId, FundResult result, FundHistory history) {
    return of(prices, prices, revision, runId, result, history);
  }

  /** The same, with the risk and the sections from {@code reports}. */
  public static FundDay of(
      PriceHistory prices,
      RunReports reports,
      Revision revision,
      long runId,
      FundResult result,
      FundHistory history) {
    Map<Class<? extends Record>, Optional<? extends Record>> read = new ConcurrentHashMap<>(4);
    return new FundDay(
        revision,
        result,
        prices.assetClasses(runId),
        prices.checks(runId).get(Names.key(revision.fund())),
        prices.limits(runId, revision.fund()).orElse(null),
        reports.risk(runId, revision.fund()).orElse(null),
        type -> read.computeIfAbsent(type, any -> reports.section(runId, revision.fund(), type)),
        history,
        new ConcurrentHashMap<>(32));
  }

  /** What {@code work} makes of this day. It is kept, so that several reports can share it. */
  @SuppressWarnings("unchecked") // Each value is its key's own result.
  public <T> T once(Function<FundDay, T> work) {
    return (T) made.computeIfAbsent(work, any -> work.apply(this));
  }

  /**
   * What the run stored for the fund as a record of this type. It is read from the database once.
   */
  public <T extends Record> Optional<T> section(Class<T> type) {
    return sections.apply(type).map(type::cast);
  }

  /** Whether the ledger kept the fund's books on this day: to price them, or as a control. */
  public boolean hasLedger() {
    return section(ClosingBooks.class).isPresent();
  }

  /** Whether the ledger made the books that were priced. */
  public boolean isCarried() {
    return section(ClosingBooks.class).filter(ClosingBooks::isCarried).isPresent();
  }

  /** What has become of each of the fund's revisions of this day. */
  public Standing standing() {
    return history.dayOf(revision);
  }

  /** The unit price's change from the last day on which the fund had one, in percent. */
  public @Nullable BigDecimal changePct() {
    return history.changePct(revision).orElse(null);
  }

  /** The value of each class of asset, net of provisions and with the pending trades. */
  public Map<AssetClass, BigDecimal> allocation() {
    Map<AssetClass, BigDecimal> values = new EnumMap<>(AssetClass.class);
    for (Line line : result.lines()) {
      values.merge(classes.of(line), line.value(), BigDecimal::add);
    }
    return values;
  }

  /** Errors and warnings. */
  public List<Finding> attention() {
    return result.findings().stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .toList();
  }
}
