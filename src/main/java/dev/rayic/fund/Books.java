package dev.rayic.fund;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Share;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A day's books.
 *
 * @param byFund by the fund's key
 * @param forAll the overrides that name no fund, and the faults that may concern any fund
 * @param faultyOverrides faults of overrides that name no fund, by instrument
 * @param listsTrades whether trades.csv is there and could be read, so that it holds every trade of
 *     the day
 * @param instruments the deals and the ISINs that the position rows give
 * @param standingOverrides of every date; those that hold on the day are in its books too
 * @param readAs what each file or sheet was read as
 */
public record Books(
    SortedMap<String, Book> byFund,
    Book forAll,
    Map<String, List<Finding>> faultyOverrides,
    boolean listsTrades,
    Instruments instruments,
    Provisions provisions,
    StandingOverrides standingOverrides,
    Map<String, Text> readAs,
    DayJournal journal,
    List<Unheld> unheld) {

  /** A warning that stands unless a carried fund turns out to hold the instrument. */
  public record Unheld(String fundKey, String instrument, Finding warning) {}

  public Books {
    byFund = Collections.unmodifiableSortedMap(new TreeMap<>(byFund));
    faultyOverrides = Map.copyOf(faultyOverrides);
  }

  /**
   * The same funds, each with an empty book. Whatever lives through a run keeps this, so that a
   * fund's book can leave memory once it is priced.
   */
  public Books emptied() {
    SortedMap<String, Book> empty = new TreeMap<>(byFund);
    empty.replaceAll((fund, book) -> Book.EMPTY);
    return new Books(
        empty,
        forAll,
        faultyOverrides,
        listsTrades,
        instruments,
        provisions,
        standingOverrides,
        readAs,
        journal,
        unheld);
  }

  public boolean mayOverride(Book book) {
    return !(book.overrides().isEmpty()
        && forAll.overrides().isEmpty()
        && faultyOverrides.isEmpty());
  }

  /** A fund's own override wins over one for all funds. */
  public Optional<PriceOverride> override(Book book, String instrument) {
    if (!mayOverride(book)) {
      return Optional.empty();
    }
    List<String> spellings = Share.spellings(instrument);
    List<Finding> faults =
        spellings.stream()
            .flatMap(code -> faultyOverrides.getOrDefault(code, List.of()).stream())
            .toList();
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    return Stream.of(book, forAll)
        .flatMap(each -> spellings.stream().map(each.overrides()::get))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /**
   * A warning for each of a book's overrides that names none of the instruments held, by that
   * instrument.
   */
  public static Map<String, Finding> unusedOverrides(Book book, Collection<Book> holders) {
    return book.overrides().values().stream()
        .filter(
            override ->
                holders.stream()
                    .flatMap(Book::instruments)
                    .noneMatch(Share.spellings(override.instrument())::contains))
        .collect(
            Collectors.toMap(
                PriceOverride::instrument,
                override ->
                    Finding.warning(
                            Code.UNUSED_OVERRIDE,
                            text("common.override-without-position", override.instrument()))
                        .at(override.origin())));
  }

  public Books with(DayJournal other) {
    return new Books(
        byFund,
        forAll,
        faultyOverrides,
        listsTrades,
        instruments,
        provisions,
        standingOverrides,
        readAs,
        other,
        unheld);
  }
}
