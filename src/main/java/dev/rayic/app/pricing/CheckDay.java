package dev.rayic.app.pricing;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.nav.FundResult;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.Waivers;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.util.List;
import java.util.function.BiFunction;

/** Lists every problem in a day's inputs, and stores nothing. */
public final class CheckDay {
  private CheckDay() {}

  /** If there is a database, its parsed files save time and its last prices are checked against. */
  public static DayValuation run(RunEnvironment environment, StaticData data, RunRequest request) {
    DayInputs inputs = new DayInputs(data, request);
    return withPricer(
        environment,
        data,
        inputs,
        (market, pricer) -> DayValuation.of(inputs, market, pricer, FundResult::withoutLines));
  }

  /** For a caller that has the database open. */
  public static DayValuation run(Workspace workspace, StaticData data, RunRequest request) {
    DayInputs inputs = new DayInputs(data, request);
    return withPricer(
        workspace,
        data,
        inputs,
        (market, pricer) -> DayValuation.of(inputs, market, pricer, FundResult::withoutLines));
  }

  static <T> T withPricer(
      RunEnvironment environment,
      StaticData data,
      DayInputs inputs,
      BiFunction<List<CachedMarketFile>, FundPricer, T> work) {
    if (!Workspace.exists(environment, data.config())) {
      List<CachedMarketFile> market = MarketFolder.parseAll(data.inputs(), data.input());
      return work.apply(
          market,
          inputs.pricer(market, inputs.carrying(EarlierDays.NONE), EarlierDays.NONE, Waivers.NONE));
    }
    try (Workspace workspace = new Workspace(environment, data.config())) {
      return withPricer(workspace, data, inputs, work);
    }
  }

  private static <T> T withPricer(
      Workspace workspace,
      StaticData data,
      DayInputs inputs,
      BiFunction<List<CachedMarketFile>, FundPricer, T> work) {
    List<CachedMarketFile> market = workspace.market(data).withoutStoring();
    PriceReader prices = workspace.prices();
    EarlierDays earlier = workspace.earlierDays(prices);
    return work.apply(
        market,
        inputs.pricer(
            market,
            inputs.carrying(earlier),
            earlier,
            inputs.request().afresh()
                ? Waivers.NONE
                : Waivers.of(prices.latest(inputs.request().date()), prices)));
  }
}
