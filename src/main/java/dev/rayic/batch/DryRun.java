package dev.rayic.batch;

import dev.rayic.core.Finding;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.DayRisk;
import dev.rayic.risk.figure.RiskReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A day priced in memory, with nothing stored. */
public record DryRun(
    List<FundResult> results, List<Finding> otherFindings, Map<String, RiskReport> risk) {
  /** The prices alone, from the inputs alone. */
  static List<FundResult> prices(Setup setup, RunRequest request) {
    DayInputs inputs = new DayInputs(setup, request);
    return inputs
        .pricing(inputs.order(Set.of()), parsed(setup), key -> Optional.empty())
        .priceAll();
  }

  private static List<LoadedFile> parsed(Setup setup) {
    return MarketFolder.parse(
        setup.inputs(), setup.inputs().walk(MarketFolder.FOLDER), setup.input());
  }

  /** From the inputs alone. */
  public static DryRun of(Setup setup, RunRequest request) {
    return of(new DayInputs(setup, request), parsed(setup), key -> Optional.empty());
  }

  /** With a database's parsed files, and its last prices to check against. */
  public static DryRun of(Setup setup, RunRequest request, Workspace workspace) {
    DayInputs inputs = new DayInputs(setup, request);
    MarketFolder folder = new MarketFolder(workspace, setup.input());
    return of(
        inputs,
        Stream.concat(
                folder.files().stream(),
                MarketFolder.parse(setup.inputs(), folder.unread(), setup.input()).stream())
            .toList(),
        workspace.prices().resultsBefore(request.date()));
  }

  private static DryRun of(
      DayInputs inputs, List<LoadedFile> market, Function<String, Optional<FundResult>> previous) {
    FundOrder order = inputs.order(Set.of());
    DayPricing pricing = inputs.pricing(order, market, previous);
    List<FundResult> results = pricing.priceAll();
    DayRisk risk = inputs.risk(pricing);
    inputs.withRisk(order).forEach(risk::measure);
    return new DryRun(
        results,
        Stream.concat(inputs.findings(order, market).stream(), risk.findings().stream()).toList(),
        risk.reports());
  }

  public List<Finding> findings() {
    return Stream.concat(
            results.stream().flatMap(result -> result.findings().stream()), otherFindings.stream())
        .toList();
  }
}
