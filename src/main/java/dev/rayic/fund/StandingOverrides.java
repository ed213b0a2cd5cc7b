package dev.rayic.fund;

import dev.rayic.instrument.Share;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The rows of overrides.csv at the top of the data folder, whatever their dates. */
public record StandingOverrides(List<Entry> entries) {
  /**
   * A price and the valuation days on which it holds, both included.
   *
   * @param fund a key; empty for all funds
   */
  public record Entry(String fund, LocalDate from, LocalDate to, PriceOverride override) {
    /** A fund's own row leaves one for all funds standing, and only wins while it holds. */
    private boolean replaces(Entry other) {
      return from.isAfter(other.from) && (fund.isEmpty() || fund.equals(other.fund));
    }
  }

  /** The rows that hold on a day, and that no later row has replaced under any spelling. */
  public List<Entry> on(LocalDate date) {
    Map<String, List<Entry>> begun =
        entries.stream()
            .filter(entry -> !entry.from().isAfter(date))
            .collect(Collectors.groupingBy(entry -> entry.override().instrument()));
    return entries.stream()
        .filter(entry -> !entry.from().isAfter(date) && !entry.to().isBefore(date))
        .filter(
            entry ->
                Share.spellings(entry.override().instrument()).stream()
                    .flatMap(code -> begun.getOrDefault(code, List.of()).stream())
                    .noneMatch(other -> other.replaces(entry)))
        .toList();
  }

  /** The price that stood for one fund's holding on a day. The fund's own wins. */
  public Optional<PriceOverride> of(String fundKey, String instrument, LocalDate date) {
    return on(date).stream()
        .filter(
            entry ->
                (entry.fund().isEmpty() || entry.fund().equals(fundKey))
                    && Share.spellings(instrument).contains(entry.override().instrument()))
        .max(Comparator.comparing(Entry::fund))
        .map(Entry::override);
  }
}
