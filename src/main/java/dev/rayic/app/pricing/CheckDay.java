package dev.rayic.app.pricing;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.nav.FundResult;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.util.List;
import java.util.function.BiFunction;

/** Lists every problem in a day's inputs, and stores nothing. */
public final class CheckDay {
  private CheckDay() {}

  /** If there is a database, its parsed files save time and its last prices are checked against. */
  public static DayValuation run(RunEnvironment environment, StaticData data, RunRequest request) {
    return withMarket(
        environment,
        data,
        (market, earlier) ->
            DayValuation.of(
                new DayInputs(data, request), market, earlier, FundResult::withoutLines));
  }

  static <T> T withMarket(
      RunEnvironment environment,
      StaticData data,
      BiFunction<List<CachedMarketFile>, EarlierDays, T> work) {
    if (!Workspace.exists(environment, data.config())) {
      return work.apply(MarketFolder.parseAll(data.inputs(), data.input()), EarlierDays.NONE);
    }
    try (Workspace workspace = new Workspace(environment, data.config())) {
      return work.apply(
          workspace.market(data).withoutStoring(), workspace.earlierDays(workspace.prices()));
    }
  }
}
