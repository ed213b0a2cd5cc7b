package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.io.DurableFiles;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import dev.rayic.report.Progress;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.Publication;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.risk.DayRisk;
import dev.rayic.store.Archive;
import dev.rayic.store.PriceWriter;
import dev.rayic.valuation.Day;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The state that one day's steps share, and what each of them does. */
final class DayRun {
  private final Workspace workspace;
  private final DayInputs inputs;
  private final MarketFolder market;
  private final ReportStyle style;
  private final FundOrder order;
  private final Supplier<DayPricing> pricing;
  private final Supplier<DayRisk> risk;
  private @Nullable RunResult result;
  private List<String> changedFiles = List.of();

  DayRun(Workspace workspace, DayInputs inputs, MarketFolder market, ReportStyle style) {
    this.workspace = workspace;
    this.inputs = inputs;
    this.market = market;
    this.style = style;
    LocalDate date = inputs.request().date();
    FundOrder funds =
        inputs.order(
            inputs.request().leavePriced()
                ? fullyPriced(workspace.prices().latest(date))
                : Set.of());
    this.order = funds;
    this.pricing =
        Lazy.of(
            () -> inputs.pricing(funds, market.files(), workspace.prices().resultsBefore(date)));
    this.risk = Lazy.of(() -> inputs.risk(pricing()));
  }

  private static Set<String> fullyPriced(Map<String, Revision> latest) {
    return latest.entrySet().stream()
        .filter(
            fund -> fund.getValue().totals() != null && fund.getValue().totals().usdRate() != null)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  RunRequest request() {
    return inputs.request();
  }

  Progress progress() {
    return workspace.site().progress();
  }

  MarketFolder market() {
    return market;
  }

  List<List<String>> waves() {
    return order.waves();
  }

  /** Only after the market is loaded. */
  DayPricing pricing() {
    return pricing.get();
  }

  List<String> withRisk() {
    return inputs.withRisk(order);
  }

  /** Only after every fund is totalled. */
  DayRisk risk() {
    return risk.get();
  }

  /** Stores the day and writes its reports, unless an input has changed or a reason is needed. */
  void publish() {
    changedFiles =
        workspace
            .site()
            .folders()
            .changed(
                Duration.ofSeconds(
                    inputs.config().section(Options.RUN).get(Options.SETTLE_SECONDS)),
                DurableFiles::pause);
    if (!changedFiles.isEmpty()) {
      return;
    }
    RunRequest request = request();
    List<FundResult> results = pricing().results();
    Revisions revisions = new Revisions(request.date(), results, workspace.prices());
    if (!revisions.changedPrices().isEmpty() && request.reason().isEmpty()) {
      result = new RunResult.NeedsReason(request.date(), revisions.changedPrices());
      return;
    }
    Day day = pricing().day();
    Operator operator = workspace.site().operator();
    RunRecord run =
        new RunRecord(
            day.date(),
            day.priceDate(),
            operator.clock().instant(),
            operator.who(),
            request.reason(),
            operator.programVersion(),
            day.halfDay(),
            request.allowedMissing());
    List<Finding> findings = new ArrayList<>(inputs.findings(order, market.files()));
    results.forEach(fund -> findings.addAll(fund.findings()));
    findings.addAll(revisions.outdatedHolders());
    findings.addAll(risk().findings());
    inputs.archiveTo(new Archive(workspace.home()));
    Publication publication =
        revisions.publication(run, inputs.manifest(market.files()), findings, risk().reports());
    Path reports =
        new Reports(workspace.home(), workspace.prices(), style)
            .write(publication, () -> new PriceWriter(workspace.database()).store(publication));
    result = new RunResult.Published(run, revisions.all(), findings, reports);
  }

  /**
   * The inputs that changed while the day was being valued. If there are any, nothing was
   * published.
   */
  List<String> changedFiles() {
    return changedFiles;
  }

  RunResult result() {
    return requireNonNull(result);
  }
}
