package dev.rayic.store;

import dev.rayic.pricer.FundBook;
import dev.rayic.pricer.PricedFund;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionPlan;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** Stores sections, as a rerun that confirms each fund's price would. */
public final class SectionRuns {
  private SectionRuns() {}

  public static StagedRun stage(Database database, LocalDate day, String fund, Record... sections) {
    PriceReader prices = new PriceReader(database);
    StagedRun run = new StagedRun(database, day);
    Revision kept = prices.latest(day).get(fund);
    run.write(
        List.of(
            run.encode(
                new PricedFund(
                    new FundBook(fund, 0, null),
                    prices.figures(kept),
                    null,
                    null,
                    null,
                    List.of(sections)),
                new RevisionPlan.Decision(kept.number(), kept))));
    return run;
  }

  /** It gives the run's number. */
  public static long publish(Database database, LocalDate day, String fund, Record... sections) {
    PriceReader prices = new PriceReader(database);
    long before = prices.lastRunId(day);
    stage(database, day, fund, sections)
        .publish(
            prices.run(before),
            prices.manifest(before),
            prices.assetClasses(before),
            Set.of(fund),
            List.of());
    return prices.lastRunId(day);
  }
}
