package dev.rayic.app.pricing;

import static java.util.stream.Collectors.toSet;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.PricingRun;
import dev.rayic.batch.Publisher;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.Source;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.Totals;
import dev.rayic.period.CostsSoFar;
import dev.rayic.pricer.Bookkeeping;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.Waivers;
import dev.rayic.report.Progress;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionPlan;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Publication;
import dev.rayic.store.StagedRun;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.Workspace;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One day on its way through the job: what the job needs for it, and its sealing at the end. */
final class DayStaging {
  /** With the latest revision of every fund of the day, by its key. */
  record Sealed(StagedDay day, SortedMap<String, Revision> latest) {}

  private final Workspace workspace;
  private final StaticData data;
  private final DayInputs inputs;
  private final RunRequest request;
  private final MarketFolder market;
  private final FundOrder order;
  private final Waivers waivers;
  private final Supplier<FundPricer> pricer;
  private final RevisionPlan plan;
  private final StagedRun staged;

  DayStaging(
      Workspace workspace,
      StaticData data,
      DayInputs inputs,
      MarketFolder market,
      Publication publication,
      CostsSoFar costs) {
    this.workspace = workspace;
    this.data = data;
    this.inputs = inputs;
    this.request = inputs.request();
    this.market = market;
    PriceReader prices = publication.reader();
    Map<String, Revision> latest = prices.latest(request.date());
    EarlierDays earlier = workspace.earlierDays(prices);
    Bookkeeping bookkeeping = inputs.carrying(earlier);
    this.order = inputs.order(bookkeeping, request.leavesPriced() ? fullyPriced(latest) : Set.of());
    this.waivers = request.afresh() ? Waivers.NONE : Waivers.of(latest, prices);
    this.pricer =
        Lazy.of(() -> inputs.pricer(market.files(), bookkeeping, earlier, waivers, costs));
    this.plan = new RevisionPlan(latest, prices);
    this.staged = publication.stage(request.date());
  }

  private static Set<String> fullyPriced(Map<String, Revision> latest) {
    return latest.entrySet().stream()
        .filter(fund -> fund.getValue().totals().map(Totals::usdRate).isPresent())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  PricingRun job(Publisher publisher, Progress progress) {
    return new PricingRun(
        inputs,
        order,
        market,
        pricer,
        plan,
        staged,
        publisher,
        AppSettings.threads(data.config()),
        progress);
  }

  Sealed seal(Operator operator) {
    Set<String> due = order.due();
    List<CachedMarketFile> files = market.files();
    List<Finding> others =
        Stream.concat(
                inputs.findings(pricer.get().bookkeeping(), order, files).stream(),
                plan.outdatedHolders(due).stream())
            .toList();
    Set<Source> kept = EnumSet.noneOf(Source.class);
    due.forEach(key -> kept.addAll(waivers.sources(key, pricer.get().day())));
    kept.removeAll(request.allowedMissing());
    RunRecord record = record(operator, kept);
    inputs.archiveTo(workspace.archive());
    Map<String, Revision> revisions =
        staged.seal(record, inputs.manifest(files), pricer.get().assetClasses(), due, others);
    SortedMap<String, Revision> latest = new TreeMap<>(plan.before());
    latest.putAll(revisions);
    return new Sealed(
        new StagedDay(
            staged.id(),
            record,
            plan.changedFunds(),
            plan.firstDifferences(),
            kept,
            revisions.values().stream().anyMatch(Revision::isBlocked)),
        latest);
  }

  private RunRecord record(Operator operator, Set<Source> kept) {
    return new RunRecord(
        request.date(),
        data.calendar().next(request.date()),
        operator.clock().instant(),
        operator.who(),
        request.reason(),
        operator.programVersion(),
        inputs.isHalfDay(),
        Stream.concat(request.allowedMissing().stream(), kept.stream()).collect(toSet()),
        AppSettings.requiresApproval(data.config(), workspace.home()));
  }
}
