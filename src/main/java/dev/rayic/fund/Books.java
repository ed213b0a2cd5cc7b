package dev.rayic.fund;

import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A day's books.
 *
 * @param byFund by the fund's key
 * @param forAll the overrides that name no fund, and the faults that may concern any fund
 * @param faultyOverrides faults of overrides that name no fund, by instrument
 */
public record Books(
    String positionsFile,
    SortedMap<String, Book> byFund,
    Book forAll,
    Map<String, List<Finding>> faultyOverrides) {

  /** A fund's own override wins over one for all funds. */
  public Optional<PriceOverride> override(Book book, String instrument) {
    List<Finding> faults = faultyOverrides.get(instrument);
    if (faults != null) {
      throw new Refusal(faults);
    }
    return Optional.ofNullable(
        book.overrides().getOrDefault(instrument, forAll.overrides().get(instrument)));
  }
}
