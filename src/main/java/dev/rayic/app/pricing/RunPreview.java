package dev.rayic.app.pricing;

import static java.util.Objects.requireNonNull;

import dev.rayic.check.PriceChecks;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a staged day would do to the figures that are published.
 *
 * @param funds each whose figures change, the largest change first
 * @param inputs the files that have changed since those funds were last run
 * @param otherFindings the new errors and warnings that belong to none of those funds
 */
public record RunPreview(
    List<FundChange> funds, List<Manifest.Change> inputs, List<Finding> otherFindings) {
  /**
   * The funds share these, since a whole market's lines would fit neither in memory nor on a page.
   */
  private static final int MOST_LINES = 5000;

  private static final int FEWEST_LINES_OF_A_FUND = 3;

  /**
   * One fund's change.
   *
   * @param difference with only its largest lines, and the errors and warnings that are new
   * @param linesLeftOut how many smaller lines change too
   * @param allLines the fingerprint of every line that changes
   */
  public record FundChange(Difference difference, int linesLeftOut, String allLines) {}

  private record Lines(List<Difference.Change> changes) {}

  /** {@code stored} is without the day's run, and {@code staged} is with it. */
  static RunPreview of(StagedDay day, PriceReader stored, PriceReader staged) {
    Map<String, Revision> before = stored.latest(day.date());
    Map<String, Revision> after = staged.latest(day.date());
    Map<String, List<Finding>> news = newFindings(day, before, stored, staged);
    int mostLines =
        Math.max(FEWEST_LINES_OF_A_FUND, MOST_LINES / Math.max(1, day.changed().size()));
    List<FundChange> funds = new ArrayList<>();
    Set<Long> oldRuns = new TreeSet<>();
    for (String key : new TreeSet<>(day.changed())) {
      Revision old = requireNonNull(before.get(key));
      oldRuns.add(old.lastRunId());
      FundResult now =
          staged
              .figures(requireNonNull(after.get(key)))
              .withFindings(news.getOrDefault(key, List.of()));
      news.remove(key);
      funds.add(shortened(Difference.between(stored.figures(old), now), mostLines));
    }
    funds.sort(Comparator.comparing(FundChange::difference, Difference.LARGEST_FIRST));
    Manifest read = staged.manifest(day.runId());
    SortedMap<String, Manifest.Change> inputs = new TreeMap<>();
    oldRuns.forEach(
        old ->
            stored
                .manifest(old)
                .changesTo(read, day.date())
                .forEach(change -> inputs.putIfAbsent(change.path(), change)));
    return new RunPreview(
        funds, List.copyOf(inputs.values()), news.values().stream().flatMap(List::stream).toList());
  }

  public String fingerprint() {
    return Fingerprint.of(this);
  }

  private static FundChange shortened(Difference whole, int mostLines) {
    List<Difference.Change> kept = whole.lines().stream().limit(mostLines).toList();
    return new FundChange(
        new Difference(whole.before().withoutLines(), whole.after().withoutLines(), kept),
        whole.lines().size() - kept.size(),
        Fingerprint.of(new Lines(whole.lines())));
  }

  /** The errors and warnings that the last run of their fund did not have, by the fund's key. */
  private static Map<String, List<Finding>> newFindings(
      StagedDay day, Map<String, Revision> before, PriceReader stored, PriceReader staged) {
    Set<String> known =
        before.isEmpty()
            ? Set.of()
            : Stream.concat(
                    before.values().stream()
                        .flatMap(revision -> stored.findings(revision).stream()),
                    stored.otherFindings(day.date(), before.keySet()).stream())
                .map(RunPreview::gist)
                .collect(Collectors.toSet());
    return staged.findings(day.runId()).stream()
        .filter(finding -> finding.severity() != Severity.INFO && !known.contains(gist(finding)))
        .sorted(Finding.ORDER)
        .collect(
            Collectors.groupingBy(
                finding -> Names.key(finding.fund()), TreeMap::new, Collectors.toList()));
  }

  /** A finding whose row has moved is no new one. */
  private static String gist(Finding finding) {
    return String.join(
        " ",
        finding.fund(),
        finding.severity().name(),
        finding.code().name(),
        finding.instrument(),
        PriceChecks.letThrough(finding).orElse(finding.message()).toString());
  }
}
