package dev.rayic.app;

import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.nav.FundResult;
import java.util.Optional;

/** Lists every problem in a day's inputs, and stores nothing. */
public final class CheckDay {
  private CheckDay() {}

  /** If there is a database, its parsed files save time and its last prices are checked against. */
  public static DayValuation run(RunEnvironment environment, StaticData data, RunRequest request) {
    if (!Workspace.exists(environment, data.config())) {
      return DayValuation.of(
          new DayInputs(data, request),
          MarketFolder.parseAll(data.inputs(), data.input()),
          key -> Optional.empty(),
          FundResult::withoutLines);
    }
    try (Workspace workspace = new Workspace(environment, data.config())) {
      return DayValuation.of(
          new DayInputs(data, request),
          workspace.market(data).withoutStoring(),
          workspace.prices().lastPricedBefore(request.date()),
          FundResult::withoutLines);
    }
  }
}
