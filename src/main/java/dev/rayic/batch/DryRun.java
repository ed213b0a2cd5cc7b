package dev.rayic.batch;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A day priced in memory, with nothing stored. */
public record DryRun(List<FundResult> results, List<Finding> otherFindings) {

  /** From the inputs alone. */
  public static DryRun of(Setup setup, RunRequest request) {
    DayInputs inputs = new DayInputs(setup, request);
    return of(
        inputs,
        MarketFolder.parse(setup.inputs(), setup.inputs().walk(MarketFolder.FOLDER), setup.input()),
        key -> Optional.empty());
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
    return new DryRun(
        inputs.pricing(order, market, previous).priceAll(), inputs.findings(order, market));
  }

  public List<Finding> findings() {
    return Stream.concat(
            results.stream().flatMap(result -> result.findings().stream()), otherFindings.stream())
        .toList();
  }
}
