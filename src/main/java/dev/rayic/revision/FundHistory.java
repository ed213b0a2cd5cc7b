package dev.rayic.revision;

import static java.util.stream.Collectors.groupingBy;

import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Answers every question about a fund through time: its price of a day, the day before, a series,
 * and since when a breach has run. A fund is named by its code, in any spelling.
 *
 * <p>It keeps what it has read, so an instance serves one run or one page. It may be called from
 * several threads.
 */
public final class FundHistory {
  /** Where the revisions are kept. */
  public interface Source {
    /** The days that have been run, oldest first. */
    NavigableSet<LocalDate> days();

    /** Every revision of a day, by fund and number. */
    List<Revision> all(LocalDate date);

    /** Every revision of a fund, by day and number. */
    List<Revision> all(String fund);

    /** A revision with its lines, and no findings. */
    FundResult figures(Revision revision);

    /** Empty if the run did not check the fund's limits. */
    Optional<LimitReport> limits(long runId, String fund);
  }

  private static final int DAYS_IN_CHART = 40;

  private final Source source;
  private final boolean byDay;
  private final Supplier<NavigableSet<LocalDate>> days;
  private final Map<LocalDate, Map<String, List<Revision>>> daysRead = new ConcurrentHashMap<>();
  private final Map<String, NavigableMap<LocalDate, List<Revision>>> fundsRead =
      new ConcurrentHashMap<>();

  /** A chart's days are many, so nothing but their prices is kept. */
  private final Map<LocalDate, Map<String, BigDecimal>> unitPrices = new ConcurrentHashMap<>();

  private FundHistory(Source source, boolean byDay) {
    this.source = source;
    this.byDay = byDay;
    this.days = Lazy.of(source::days);
  }

  /** For a caller that will ask about most funds: each day is read once, for all of them. */
  public static FundHistory ofMarket(Source source) {
    return new FundHistory(source, true);
  }

  /** For a caller that will ask about a few: each is read without the others. */
  public static FundHistory ofFewFunds(Source source) {
    return new FundHistory(source, false);
  }

  /** Oldest first. */
  public List<Revision> revisions(String fund, LocalDate date) {
    return byDay
        ? daysRead.computeIfAbsent(date, this::read).getOrDefault(Names.key(fund), List.of())
        : ofFund(fund).getOrDefault(date, List.of());
  }

  /** By day and number, with both ends. */
  public List<Revision> revisions(String fund, LocalDate from, LocalDate to) {
    return from.isAfter(to)
        ? List.of()
        : ofFund(fund).subMap(from, true, to, true).values().stream()
            .flatMap(List::stream)
            .toList();
  }

  /** The revision that is the fund's price for a day, if it has one. */
  public Optional<Revision> standing(String fund, LocalDate date) {
    return standing(revisions(fund, date));
  }

  private static Optional<Revision> standing(List<Revision> ofDay) {
    return ofDay.isEmpty()
        ? Optional.empty()
        : Optional.of(ofDay.get(ofDay.size() - 1)).filter(latest -> !latest.isBlocked());
  }

  /** The fund's own last price before a day, however far back. */
  public Optional<Revision> before(String fund, LocalDate date) {
    LocalDate last = days.get().lower(date);
    if (last == null) {
      return Optional.empty();
    }
    return standing(fund, last)
        .or(
            () ->
                days.get().lower(last) == null
                    ? Optional.empty()
                    : ofFund(fund).headMap(last, false).descendingMap().values().stream()
                        .map(FundHistory::standing)
                        .flatMap(Optional::stream)
                        .findFirst());
  }

  /** A revision's change from the fund's last price before it, in percent. */
  public Optional<BigDecimal> changePct(Revision revision) {
    return revision
        .totals()
        .flatMap(
            now ->
                before(revision.fund(), revision.date())
                    .flatMap(Revision::unitPrice)
                    .map(now::changePct));
  }

  /** A standing revision's lines and balances, which are the fund's books of that day. */
  public Priced books(Revision standing) {
    return source.figures(standing).priced().orElseThrow();
  }

  /** The standing unit price of each day, with both ends. */
  public NavigableMap<LocalDate, BigDecimal> series(String fund, LocalDate from, LocalDate to) {
    NavigableMap<LocalDate, BigDecimal> series = new TreeMap<>();
    String key = Names.key(fund);
    for (LocalDate day :
        from.isAfter(to) ? Set.<LocalDate>of() : days.get().subSet(from, true, to, true)) {
      (byDay
              ? Optional.ofNullable(unitPrices.computeIfAbsent(day, this::readUnitPrices).get(key))
              : standing(fund, day).flatMap(Revision::unitPrice))
          .ifPresent(price -> series.put(day, price));
    }
    return series;
  }

  /** The series of the last days run before a day, for its chart. */
  public NavigableMap<LocalDate, BigDecimal> leadingUpTo(String fund, LocalDate date) {
    LocalDate first =
        days.get().headSet(date, false).descendingSet().stream()
            .limit(DAYS_IN_CHART)
            .reduce(date, (later, earlier) -> earlier);
    return series(fund, first, date.minusDays(1));
  }

  /** The breach of a limit that was running on the fund's last priced day before a date. */
  public Optional<LimitReport.Breach> breachBefore(
      String fund, LocalDate date, LimitReport.Row limit) {
    return before(fund, date)
        .flatMap(last -> source.limits(last.lastRunId(), fund))
        .flatMap(report -> report.breachOf(limit));
  }

  private Map<String, List<Revision>> read(LocalDate date) {
    return source.all(date).stream().collect(groupingBy(revision -> Names.key(revision.fund())));
  }

  private Map<String, BigDecimal> readUnitPrices(LocalDate date) {
    Map<String, BigDecimal> prices = new HashMap<>();
    Optional.ofNullable(daysRead.get(date))
        .orElseGet(() -> read(date))
        .forEach(
            (key, ofDay) ->
                standing(ofDay)
                    .flatMap(Revision::unitPrice)
                    .ifPresent(price -> prices.put(key, price)));
    return prices;
  }

  /** A whole market's years would not fit in memory, so they are not kept for its many funds. */
  private NavigableMap<LocalDate, List<Revision>> ofFund(String fund) {
    return byDay
        ? readFund(fund)
        : fundsRead.computeIfAbsent(Names.key(fund), any -> readFund(fund));
  }

  private NavigableMap<LocalDate, List<Revision>> readFund(String fund) {
    return source.all(fund).stream()
        .collect(groupingBy(Revision::date, TreeMap::new, Collectors.toList()));
  }
}
