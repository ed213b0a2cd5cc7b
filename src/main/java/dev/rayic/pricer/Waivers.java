package dev.rayic.pricer;

import static java.util.stream.Collectors.toSet;

import dev.rayic.check.PriceChecks;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.fund.Fund;
import dev.rayic.market.Source;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.SourceArrivals;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What earlier runs of a day have let through, fund by fund, so that correcting one fund does not
 * withdraw another's price.
 */
public final class Waivers {
  public static final Waivers NONE = new Waivers(key -> List.of(), key -> Set.of());

  private final Function<String, List<Finding>> lastFindings;
  private final Function<String, Set<Source>> lastAllowed;

  private Waivers(
      Function<String, List<Finding>> lastFindings, Function<String, Set<Source>> lastAllowed) {
    this.lastFindings = lastFindings;
    this.lastAllowed = lastAllowed;
  }

  /** {@code latest} is the day's latest revision of each fund, by its key. */
  public static Waivers of(Map<String, Revision> latest, PriceHistory stored) {
    return new Waivers(
        key -> Optional.ofNullable(latest.get(key)).map(stored::findings).orElse(List.of()),
        key ->
            Optional.ofNullable(latest.get(key))
                .map(last -> stored.run(last.lastRunId()).allowedMissing())
                .orElse(Set.of()));
  }

  /** Whether the fund's last run let this very warning through, with the same figures. */
  public boolean accepts(Fund fund, Finding warning) {
    return lastFindings.apply(Names.key(fund.code())).stream()
        .anyMatch(
            old ->
                old.code() == warning.code()
                    && old.instrument().equals(warning.instrument())
                    && PriceChecks.letThrough(old)
                        .filter(said -> said.toString().equals(warning.message().toString()))
                        .isPresent());
  }

  /** The sources that the fund's last run could go without, and whose files are still missing. */
  public Set<Source> sources(String key, Day day) {
    Set<Source> allowed = lastAllowed.apply(key);
    // A run's record also has what it kept for other funds alone.
    return allowed.isEmpty()
        ? allowed
        : allowed.stream()
            .filter(
                source ->
                    !SourceArrivals.arrived(source, day.date(), day)
                        && lastFindings.apply(key).stream()
                            .noneMatch(
                                finding -> SourceArrivals.asksFor(source, finding.message())))
            .collect(toSet());
  }
}
