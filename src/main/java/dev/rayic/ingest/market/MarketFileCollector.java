package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import dev.rayic.market.Source;
import dev.rayic.market.UnreadablePart;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ZeroPrice;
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
final class MarketFileCollector {
  /** Past this many faulty rows, the file as a whole is refused. */
  private static final int MOST_FLAWS = 200;

  private final ObservationSink sink;
  private final Map<Class<? extends Observation>, Map<LocalDate, int[]>> rows = new HashMap<>();
  private final List<UnreadablePart> flaws = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Class<? extends Observation>> expected = new HashSet<>();
  private final Edition edition;
  private @Nullable LocalDate date;
  private boolean usable;

  MarketFileCollector(ObservationSink sink, Edition edition) {
    this.sink = sink;
    this.edition = edition;
  }

  /** Something that the user should know about a file that is used all the same. */
  void warn(Finding finding) {
    findings.add(finding);
  }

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
    usable |= !(observation instanceof ZeroPrice);
    sink.add(observation);
  }

  void flaw(
      Class<? extends Observation> topic,
      String key,
      @Nullable LocalDate day,
      List<Finding> faults) {
    faults.forEach(fault -> flaws.add(flaw(topic, key, day, fault)));
    if (flaws.size() > MOST_FLAWS) {
      Finding first = flaws.get(0).finding();
      throw new Refusal(
          Code.BAD_FILE,
          text("market.unreadable-cells", MOST_FLAWS, first.message()),
          first.origin());
    }
  }

  private UnreadablePart flaw(
      Class<? extends Observation> topic, String key, @Nullable LocalDate day, Finding fault) {
    boolean oneADay =
        topic == SeriesPoint.class
            || (edition.has(Correction.DEGRADED_FILES)
                && (topic == FundPrice.class || topic == EvdsRate.class));
    return new UnreadablePart(topic, key, day, fault, day == null && oneADay);
  }

  /**
   * Quotes that give nothing and are of no known day, as in an old dump, count as not having
   * arrived.
   */
  private boolean isHarmless(
      Class<? extends Observation> topic, @Nullable LocalDate day, boolean used) {
    return topic == Quote.class && day == null && !used && edition.has(Correction.DEGRADED_FILES);
  }

  void absorb(MarketFileCollector part, Origin origin) {
    sink.endMember(true);
    part.rows.forEach((topic, days) -> days.forEach((day, found) -> count(topic, day, found[0])));
    findings.addAll(part.findings);
    for (UnreadablePart flaw : part.flaws) {
      flaws.add(
          isHarmless(flaw.topic(), flaw.date(), part.usable)
              ? flaw.with(flaw.finding().as(Severity.WARNING))
              : flaw);
      findings.add(flaw.finding());
    }
    // A bulletin with rows and no trade says that nothing traded.
    if (!part.usable
        && part.flaws.isEmpty()
        && part.findings.isEmpty()
        && part.rows.keySet().stream().noneMatch(Source::isBulletin)) {
      findings.add(Finding.warning(Code.BAD_FILE, text("market.no-usable-price")).at(origin));
    }
  }

  /** Says why the file does not make a source arrive, to whoever then finds that source missing. */
  void withhold(Class<? extends Observation> topic, Finding why) {
    flaws.add(flaw(topic, "", null, why.as(Severity.WARNING)));
  }

  /**
   * Nothing of a part that failed is used. A daily bulletin then counts as not having arrived; any
   * other file blocks the prices that it might have changed.
   */
  void reject(MarketFileCollector part, List<Finding> faults) {
    sink.endMember(false);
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
                  flaw(
                      topic,
                      "",
                      day,
                      fault.as(
                          bulletin || isHarmless(topic, day, part.usable)
                              ? Severity.WARNING
                              : Severity.ERROR))));
    }
  }

  FileSummary finish() {
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage = new HashMap<>();
    rows.forEach(
        (topic, days) ->
            days.forEach(
                (day, count) ->
                    coverage.computeIfAbsent(topic, any -> new TreeMap<>()).put(day, count[0])));
    return new FileSummary(
        coverage,
        flaws,
        findings.stream().distinct().map(finding -> finding.as(Severity.WARNING)).toList());
  }
}
