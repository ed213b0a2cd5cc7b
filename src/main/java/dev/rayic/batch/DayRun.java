package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import dev.rayic.report.publish.Format;
import dev.rayic.report.publish.Reports;
import dev.rayic.store.Archive;
import dev.rayic.store.PriceWriter;
import dev.rayic.store.Run;
import dev.rayic.valuation.Day;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The state that one day's steps share, and what each of them does. */
final class DayRun {
  private final Workspace workspace;
  private final DayInputs inputs;
  private final MarketFolder market;
  private final Set<Format> formats;
  private final FundOrder order;
  private final Supplier<DayPricing> pricing;
  private @Nullable RunResult result;

  DayRun(Workspace workspace, DayInputs inputs, MarketFolder market, Set<Format> formats) {
    this.workspace = workspace;
    this.inputs = inputs;
    this.market = market;
    this.formats = formats;
    FundOrder funds = inputs.order();
    this.order = funds;
    this.pricing = SingletonSupplier.of(() -> inputs.pricing(funds, market.files()));
  }

  RunRequest request() {
    return inputs.request();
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

  /**
   * Stores the day and then writes its reports, so that no report shows a price that the database
   * lacks.
   */
  void publish() {
    RunRequest request = request();
    List<FundResult> results = pricing().results();
    Revisions revisions = new Revisions(request.date(), results, workspace.prices());
    if (!revisions.changedPrices().isEmpty() && request.reason().isEmpty()) {
      result = new RunResult.NeedsReason(revisions.changedPrices());
      return;
    }
    Day day = pricing().day();
    Operator operator = workspace.operator();
    Run run =
        new Run(
            day.date(),
            day.priceDate(),
            operator.clock().instant(),
            operator.name(),
            request.reason(),
            operator.programVersion(),
            day.halfDay(),
            request.allowedMissing());
    List<Finding> findings = new ArrayList<>(inputs.findings(order, market.files()));
    results.forEach(fund -> findings.addAll(fund.findings()));
    inputs.archiveTo(new Archive(workspace.home()));
    new PriceWriter(workspace.database())
        .store(revisions.publication(run, inputs.manifest(market.files()), findings));
    result =
        new RunResult.Published(
            run,
            revisions.all(),
            findings,
            new Reports(workspace.home(), workspace.prices()).write(day.date(), formats));
  }

  RunResult result() {
    return requireNonNull(result);
  }
}
