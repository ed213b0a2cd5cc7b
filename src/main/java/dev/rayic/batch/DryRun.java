package dev.rayic.batch;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import java.util.List;
import java.util.stream.Stream;

/** A day priced in memory, with nothing stored. */
public record DryRun(List<FundResult> results, List<Finding> otherFindings) {

  public static DryRun of(Setup setup, RunRequest request) {
    DayInputs inputs = new DayInputs(setup, request);
    List<LoadedFile> market =
        setup.inputs().walk(MarketFolder.FOLDER).parallelStream()
            .map(path -> MarketFolder.parse(setup.inputs(), path, setup.input()))
            .toList();
    FundOrder order = inputs.order();
    return new DryRun(inputs.pricing(order, market).priceAll(), inputs.findings(order, market));
  }

  public List<Finding> findings() {
    return Stream.concat(
            results.stream().flatMap(result -> result.findings().stream()), otherFindings.stream())
        .toList();
  }
}
