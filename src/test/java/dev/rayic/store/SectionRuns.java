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

  /** It is left unpublished, and closing what it gives clears it away. */
  public static Publication stage(
      Database database, LocalDate day, String fund, Record... sections) {
    PriceReader prices = new PriceReader(database);
    Publication publication = new Publication(database);
    StagedRun run = publication.stage(day);
    Revision kept = prices.latest(day).get(fund);
    long before = prices.lastRunId(day);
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
    run.seal(
        prices.run(before),
        prices.manifest(before),
        prices.assetClasses(before),
        Set.of(fund),
        List.of());
    return publication;
  }

  /** It gives the run's number. */
  public static long publish(Database database, LocalDate day, String fund, Record... sections) {
    stage(database, day, fund, sections).publish(() -> {});
    return new PriceReader(database).lastRunId(day);
  }
}
