package dev.rayic.report.publish;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.report.FundDay;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.RunReports;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What a day's reports are written from.
 *
 * @param run the day's latest
 * @param revisions one for each fund, in order
 * @param releasable those that released.csv is chosen from
 * @param otherFindings those that belong to none of these funds
 */
record DayView(
    RunRecord run,
    Collection<Revision> revisions,
    FundHistory history,
    Predicate<Revision> releasable,
    Function<List<Revision>, List<FundDay>> funds,
    Supplier<List<Finding>> otherFindings) {
  /** The latest revision of every fund run for the day. */
  static DayView stored(PriceHistory prices, LocalDate date, SortedMap<String, Revision> latest) {
    FundHistory past = FundHistory.ofMarket(prices);
    return new DayView(
        prices.lastRun(date),
        latest.values(),
        past,
        any -> true,
        some -> {
          Iterator<FundResult> results = prices.results(some).iterator();
          RunReports reports = prices.reportsOf(some);
          return some.stream()
              .map(
                  revision ->
                      FundDay.of(
                          prices, reports, revision, revision.lastRunId(), results.next(), past))
              .toList();
        },
        () -> prices.otherFindings(date, latest.keySet()));
  }

  /** One revision as it was first stored. */
  static DayView of(PriceHistory prices, Revision revision) {
    FundHistory past = FundHistory.ofFewFunds(prices);
    return new DayView(
        revision.run(),
        List.of(revision),
        past,
        other -> other.number() == revision.number(),
        some ->
            some.stream()
                .map(
                    same ->
                        FundDay.of(prices, same, same.runId(), prices.asFirstStored(same), past))
                .toList(),
        List::of);
  }
}
