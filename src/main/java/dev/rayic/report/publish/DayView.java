package dev.rayic.report.publish;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.report.FundDay;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;

/**
 * What a day's reports are written from.
 *
 * @param run the day's latest
 * @param revisions one for each fund, in order
 * @param otherFindings those that belong to none of these funds
 */
record DayView(
    RunRecord run,
    Collection<Revision> revisions,
    Function<Revision, FundDay> fund,
    List<Finding> otherFindings) {
  /** The latest revision of every fund run for the day. */
  static DayView stored(PriceHistory prices, LocalDate date, SortedMap<String, Revision> latest) {
    FundDay.Past past = new StoredPast(prices, date, () -> prices.all(date));
    return new DayView(
        prices.lastRun(date),
        latest.values(),
        revision ->
            new FundDay(
                revision,
                prices.result(revision),
                prices.checks(revision.lastRunId()).get(Names.key(revision.fund())),
                prices.risk(revision.lastRunId(), revision.fund()).orElse(null),
                past),
        prices.otherFindings(date, latest.keySet()));
  }

  /** One revision as it was first stored. */
  static DayView of(PriceHistory prices, Revision revision) {
    FundDay.Past past = new StoredPast(prices, revision.date(), () -> prices.all(revision.date()));
    return new DayView(
        revision.run(),
        List.of(revision),
        same ->
            new FundDay(
                revision,
                prices.asFirstStored(revision),
                prices.checks(revision.runId()).get(Names.key(revision.fund())),
                prices.risk(revision.runId(), revision.fund()).orElse(null),
                past),
        List.of());
  }
}
