package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.revision.Revision;
import dev.rayic.risk.figure.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One fund's risk over a period, with what is lacking from it. */
public record FundRisk(Period period, FundDays days, RiskTally tally) {

  /** A price that took the place of one that stood, or that waits to. */
  public record Repricing(Revision old, Revision now, boolean waits) {}

  public String code() {
    return days.fund().code();
  }

  public List<LocalDate> dates() {
    return days.valuationDays(period);
  }

  public LocalDate last() {
    return days.calendar().minus(period.to(), 0);
  }

  public Text list(List<LocalDate> dates) {
    return days.list(dates);
  }

  /** Whether its risk is to be measured, or was on some day. */
  public boolean hasRisk() {
    return days.fund().risk() != null || dates().stream().anyMatch(tally::wasMeasured);
  }

  public Optional<RiskPeak.Reading> closing(Measure measure) {
    return tally.peak(measure).flatMap(peak -> peak.on(last()));
  }

  /** The days that have no figure of a measure, or one that leaves something out. */
  public List<LocalDate> lacking(Measure measure) {
    Set<LocalDate> partial =
        Set.copyOf(tally.peak(measure).map(RiskPeak::partialDays).orElse(List.of()));
    return dates().stream()
        .filter(date -> !tally.wasMeasured(date) || partial.contains(date))
        .toList();
  }

  /** Why the report cannot vouch for every day, and what to do. */
  public List<Text> gaps() {
    List<Text> gaps = new ArrayList<>();
    days.lacking(dates()).ifPresent(gaps::add);
    List<LocalDate> priced =
        dates().stream().filter(date -> days.revision(date).isPresent()).toList();
    List<LocalDate> unmeasured = priced.stream().filter(date -> !tally.wasMeasured(date)).toList();
    if (!hasRisk()) {
      gaps.add(text("board.no-risk-section"));
    } else if (!unmeasured.isEmpty()) {
      gaps.add(text("board.risk-not-measured", list(unmeasured)));
    }
    List<LocalDate> unchecked = priced.stream().filter(date -> !tally.wasChecked(date)).toList();
    if (days.fund().mandate() == null
        && unchecked.size() == priced.size()
        && tally.whyUnchecked().isEmpty()) {
      gaps.add(text("board.no-mandate"));
    } else if (!unchecked.isEmpty()) {
      gaps.add(
          text(
              "board.limits-not-judged",
              list(unchecked),
              tally.whyUnchecked().orElse(Text.verbatim(""))));
    }
    return gaps;
  }

  /** By day. */
  public List<Repricing> corrections() {
    List<Repricing> found = new ArrayList<>();
    for (LocalDate date : dates()) {
      days.revision(date)
          .ifPresent(
              now -> {
                days.corrected(date).ifPresent(old -> found.add(new Repricing(old, now, false)));
                days.pending(date)
                    .filter(next -> !next.unitPrice().equals(now.unitPrice()))
                    .ifPresent(next -> found.add(new Repricing(now, next, true)));
              });
    }
    return found;
  }
}
