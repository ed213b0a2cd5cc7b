package dev.rayic.store.document;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.market.Flaw;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** What is known about a market file without opening its observations. */
public record FileSummary(
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage,
    List<Flaw> flaws,
    List<Finding> findings) {

  /** The same, with the file's name put before the archive members in its origins. */
  public FileSummary named(String file) {
    UnaryOperator<Finding> placed =
        finding -> finding.at(new Origin(file + finding.origin().file(), finding.origin().row()));
    return new FileSummary(
        coverage,
        flaws.stream().map(flaw -> flaw.with(placed.apply(flaw.finding()))).toList(),
        findings.stream().map(placed).toList());
  }

  /** Whether all of it is dated after the day, so that a run for that day cannot depend on it. */
  public boolean isAfter(LocalDate day) {
    return !coverage.isEmpty()
        && coverage.values().stream().allMatch(days -> days.firstKey().isAfter(day))
        && flaws.stream().allMatch(flaw -> flaw.date() != null && flaw.date().isAfter(day));
  }

  public byte[] encode() {
    Out out = new Out(64);
    Words words = new Words();
    out.list(
        coverage.entrySet(),
        topic ->
            out.whole(Topics.number(topic.getKey()))
                .list(
                    topic.getValue().entrySet(),
                    day -> out.date(day.getKey()).whole(day.getValue())));
    out.list(
        flaws,
        flaw ->
            write(
                    out.whole(Topics.number(flaw.topic())).string(flaw.key()).date(flaw.date()),
                    words,
                    flaw.finding())
                .flag(flaw.givesWay()));
    return out.list(findings, finding -> write(out, words, finding)).toBytes();
  }

  public static FileSummary decode(byte[] bytes) {
    In in = new In(bytes, 0);
    Words words = new Words();
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage = new HashMap<>();
    for (int topics = in.count(); topics > 0; topics--) {
      NavigableMap<LocalDate, Integer> days = new TreeMap<>();
      coverage.put(Topics.type(in.count()), days);
      for (int left = in.count(); left > 0; left--) {
        days.put(in.date(), in.count());
      }
    }
    return new FileSummary(
        coverage,
        in.list(
            () ->
                new Flaw(
                    Topics.type(in.count()),
                    in.string(),
                    in.optionalDate(),
                    read(in, words),
                    in.flag())),
        in.list(() -> read(in, words)));
  }

  private static Out write(Out out, Words words, Finding finding) {
    words.putText(
        out.string(finding.severity().name()).string(finding.code().name()), finding.message());
    words.putOrigin(out, finding.origin());
    return out;
  }

  private static Finding read(In in, Words words) {
    return new Finding(
        Severity.valueOf(in.string()),
        Code.valueOf(in.string()),
        "",
        "",
        words.getText(in),
        words.getOrigin(in));
  }
}
