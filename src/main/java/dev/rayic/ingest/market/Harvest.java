package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.market.Flaw;
import dev.rayic.market.Source;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.store.document.FileSummary;
import dev.rayic.store.document.MarketDocument;
import dev.rayic.store.document.ParsedFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is gathered from one file, or from one member of an archive. */
final class Harvest {
  /** Past this many faulty rows, the file as a whole is refused. */
  private static final int MOST_FLAWS = 200;

  private final MarketDocument.Builder document = new MarketDocument.Builder();
  private final Map<Class<? extends Observation>, Map<LocalDate, int[]>> rows = new HashMap<>();
  private final List<Flaw> flaws = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Class<? extends Observation>> expected = new HashSet<>();
  private @Nullable LocalDate date;

  /** Says what the file holds, so that its failure blocks the right prices. */
  void expect(Class<? extends Observation> topic) {
    expected.add(topic);
  }

  /** Says that the whole file is of one day. */
  void dated(LocalDate day) {
    date = day;
  }

  void covers(Class<? extends Observation> topic, LocalDate day) {
    count(topic, day, 1);
  }

  private void count(Class<? extends Observation> topic, LocalDate day, int more) {
    rows.computeIfAbsent(topic, any -> new HashMap<>())
            .computeIfAbsent(day, any -> new int[1])[0] +=
        more;
  }

  /**
   * A quote that a later snapshot repeats can be found under its day, but does not make that day's
   * quotes arrive.
   */
  void take(Observation observation) {
    count(
        observation.getClass(),
        observation.date(),
        observation instanceof Quote quote && quote.taken().isAfter(quote.date()) ? 0 : 1);
    add(observation);
  }

  /** For an observation whose row is counted already. */
  void add(Observation observation) {
    document.add(observation);
  }

  void flaw(
      Class<? extends Observation> topic,
      String key,
      @Nullable LocalDate day,
      List<Finding> faults) {
    faults.forEach(fault -> flaws.add(new Flaw(topic, key, day, fault)));
    if (flaws.size() > MOST_FLAWS) {
      Finding first = flaws.get(0).finding();
      throw new Refusal(
          Code.BAD_FILE,
          text("Over {0} cells cannot be read. The first: {1}", MOST_FLAWS, first.message()),
          first.origin());
    }
  }

  void absorb(Harvest part) {
    document.addAll(part.document);
    part.rows.forEach((topic, days) -> days.forEach((day, found) -> count(topic, day, found[0])));
    flaws.addAll(part.flaws);
    part.flaws.forEach(flaw -> findings.add(flaw.finding()));
  }

  /**
   * Nothing of a part that failed is used. A daily bulletin then counts as not having arrived; any
   * other file blocks the prices that it might have changed.
   */
  void reject(Harvest part, List<Finding> faults) {
    findings.addAll(faults);
    for (Class<? extends Observation> topic : part.expected) {
      Set<LocalDate> days = part.rows.getOrDefault(topic, Map.of()).keySet();
      boolean bulletin = Source.isBulletin(topic);
      LocalDate day =
          part.date != null
              ? part.date
              : bulletin && days.size() == 1 ? days.iterator().next() : null;
      faults.forEach(
          fault ->
              flaws.add(
                  new Flaw(
                      topic, "", day, fault.as(bulletin ? Severity.WARNING : Severity.ERROR))));
    }
  }

  ParsedFile finish() {
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage = new HashMap<>();
    rows.forEach(
        (topic, days) ->
            days.forEach(
                (day, count) ->
                    coverage.computeIfAbsent(topic, any -> new TreeMap<>()).put(day, count[0])));
    return new ParsedFile(
        new FileSummary(
            coverage,
            flaws,
            findings.stream().distinct().map(finding -> finding.as(Severity.WARNING)).toList()),
        document.build());
  }
}
