package dev.rayic.app.pricing;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.PricingRun;
import dev.rayic.batch.Publisher;
import dev.rayic.batch.RunRequest;
import dev.rayic.batch.RunResult;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Severity;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.DurableFiles;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.Totals;
import dev.rayic.pricer.FundPricer;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionPlan;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.LastPublication;
import dev.rayic.store.PriceReader;
import dev.rayic.store.StagedRun;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets up one day's run, and then publishes it and writes its reports, unless an input has changed
 * or a reason is needed.
 */
final class DayPublisher implements Publisher {
  private final RunEnvironment environment;
  private final Workspace workspace;
  private final StaticData data;
  private final DayInputs inputs;
  private final RunRequest request;
  private final MarketFolder market;
  private final ReportStyle style;
  private final FundOrder order;
  private final Supplier<FundPricer> pricer;
  private final RevisionPlan plan;
  private final StagedRun staged;

  DayPublisher(
      RunEnvironment environment,
      Workspace workspace,
      StaticData data,
      DayInputs inputs,
      MarketFolder market,
      ReportStyle style) {
    this.environment = environment;
    this.workspace = workspace;
    this.data = data;
    this.inputs = inputs;
    this.request = inputs.request();
    this.market = market;
    this.style = style;
    PriceReader prices = workspace.prices();
    Map<String, Revision> latest = prices.latest(request.date());
    this.order = inputs.order(request.leavesPriced() ? fullyPriced(latest) : Set.of());
    this.pricer = Lazy.of(() -> inputs.pricer(market.files(), workspace.earlierDays(prices)));
    this.plan = new RevisionPlan(latest, prices);
    this.staged = new StagedRun(workspace.database(), request.date());
  }

  private static Set<String> fullyPriced(Map<String, Revision> latest) {
    return latest.entrySet().stream()
        .filter(fund -> fund.getValue().totals().map(Totals::usdRate).isPresent())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  PricingRun job() {
    return new PricingRun(
        inputs,
        order,
        market,
        pricer,
        plan,
        staged,
        this,
        AppSettings.threads(data.config()),
        style.progress());
  }

  @Override
  public RunResult publish(List<Finding> attention) {
    Optional<RunResult> refusal = refusal();
    refusal.ifPresent(any -> staged.discard());
    return refusal.orElseGet(() -> store(attention));
  }

  private Optional<RunResult> refusal() {
    Duration settling =
        Duration.ofSeconds(data.config().section(AppSettings.RUN).get(AppSettings.SETTLE_SECONDS));
    List<String> changed = environment.folders().changed(settling, DurableFiles::pause);
    if (!changed.isEmpty()) {
      return Optional.of(new RunResult.InputChanged(changed.get(0)));
    }
    return plan.changedFunds() > 0 && request.reason().isEmpty()
        ? Optional.of(
            new RunResult.NeedsReason(request.date(), plan.changedFunds(), plan.firstDifferences()))
        : Optional.empty();
  }

  private RunResult store(List<Finding> attention) {
    Set<String> due = order.due();
    List<CachedMarketFile> files = market.files();
    List<Finding> others =
        Stream.concat(inputs.findings(order, files).stream(), plan.outdatedHolders(due).stream())
            .toList();
    RunRecord record = record();
    inputs.archiveTo(workspace.archive());
    SortedMap<String, Revision> latest = new TreeMap<>(plan.before());
    latest.putAll(
        staged.publish(record, inputs.manifest(files), pricer.get().assetClasses(), due, others));
    new LastPublication(workspace.home(), workspace.database().settings())
        .update(workspace.database());
    Path reports =
        new Reports(workspace.home(), workspace.prices(), style).write(record.date(), latest);
    return new RunResult.Published(
        record,
        latest.entrySet().stream()
            .filter(fund -> due.contains(fund.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        latest,
        Stream.concat(
                others.stream().filter(finding -> finding.severity() != Severity.INFO),
                attention.stream())
            .toList(),
        reports);
  }

  private RunRecord record() {
    Operator operator = environment.operator();
    return new RunRecord(
        request.date(),
        data.calendar().next(request.date()),
        operator.clock().instant(),
        operator.who(),
        request.reason(),
        operator.programVersion(),
        inputs.isHalfDay(),
        request.allowedMissing(),
        data.config().section(AppSettings.APPROVAL).get(AppSettings.APPROVAL_REQUIRED));
  }
}
