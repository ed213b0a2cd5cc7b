package dev.rayic.report.publish;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.nav.FundResult;
import dev.rayic.report.FundDay;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Publication;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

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
  static DayView stored(PriceHistory prices, LocalDate date) {
    SortedMap<String, Revision> latest = prices.latest(date);
    FundDay.Past past = new StoredPast(prices, date, () -> prices.all(date));
    return new DayView(
        prices.lastRun(date),
        latest.values(),
        revision ->
            new FundDay(
                revision,
                prices.result(revision),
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
                prices.risk(revision.runId(), revision.fund()).orElse(null),
                past),
        List.of());
  }

  /** What {@link #stored} will give once a day's first run is stored. */
  static DayView first(PriceHistory prices, Publication publication) {
    RunRecord run = publication.run();
    Map<String, List<Finding>> findings =
        publication.findings().stream()
            .collect(Collectors.groupingBy(finding -> Names.key(finding.fund())));
    Map<String, Revision> revisions = new TreeMap<>();
    Map<String, FundDay> funds = new HashMap<>();
    FundDay.Past past = new StoredPast(prices, run.date(), revisions::values);
    for (Publication.Numbered each : publication.revised()) {
      FundResult result = each.result();
      String key = Names.key(result.fund());
      Revision revision =
          new Revision(
              each.number(),
              0,
              0,
              run,
              result.fund(),
              result.name(),
              result.policy(),
              result.totals());
      revisions.put(key, revision);
      funds.put(
          result.fund(),
          new FundDay(
              revision,
              result.withFindings(Objects.requireNonNullElse(findings.remove(key), List.of())),
              publication.risk().get(key),
              past));
    }
    return new DayView(
        run,
        revisions.values(),
        revision -> requireNonNull(funds.get(revision.fund())),
        findings.values().stream().flatMap(List::stream).sorted(Finding.ORDER).toList());
  }
}
