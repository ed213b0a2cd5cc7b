package dev.rayic.market;

import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.UnaryOperator;

/** What is known about a market file without opening its observations. */
public record FileSummary(
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage,
    List<UnreadablePart> flaws,
    List<Finding> findings) {

  /** The same, with the file's name put before the archive members in its origins. */
  public FileSummary named(String file) {
    UnaryOperator<Finding> placed =
        finding -> finding.at(Origin.of(file + finding.origin().place(), finding.origin().row()));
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

  /** The latest day that it covers. One that covers none may be of any day. */
  public LocalDate lastDay() {
    return coverage.values().stream()
        .map(NavigableMap::lastKey)
        .max(Comparator.naturalOrder())
        .orElse(LocalDate.MAX);
  }
}
