package dev.rayic.revision;

import static java.util.stream.Collectors.groupingBy;

import dev.rayic.core.Code;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.ClassPrice;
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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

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

    /** Every revision of a fund from a day on, by day and number. */
    List<Revision> all(String fund, LocalDate from);

    /** The decisions of a day. */
    Approvals approvals(LocalDate date);

    /** The decisions on one fund from a day on, for each day that needs approval. */
    Map<LocalDate, Approvals> approvals(String fund, LocalDate from);

    /**
     * The days that the running publication has sealed, and that nobody can have decided on yet.
     */
    Set<LocalDate> sealedDays();

    /** A revision with its lines, and no findings. */
    FundResult figures(Revision revision);

    /** The price of each share class, in the order of their names. */
    List<ClassPrice> classes(Revision revision);

    /** The keys of the funds for which a run had such a finding. */
    Set<String> fundsWith(long runId, Code finding);

    /** Empty if the run did not check the fund's limits. */
    Optional<LimitReport> limits(long runId, String fund);

    /** Empty if the run stored no section of this type for the fund. */
    <T extends Record> Optional<T> section(long runId, String fund, Class<T> type);

    /** The keys of the funds for which a run stored a section of this type. */
    Set<String> fundsWith(long runId, Class<? extends Record> type);

    /** The days that have a later run than this one. */
    NavigableSet<LocalDate> daysRunAfter(long runId);
  }

  /** A day in a chart: its price, or else the one that was rejected or withdrawn. */
  public record Point(BigDecimal unitPrice, boolean stands) {}

  private static final int DAYS_IN_CHART = 40;

  /**
   * More than any breach has to be cured in. Further back, the reports of a whole market would not
   * fit in memory.
   */
  private static final int MOST_UNCHECKED_DAYS = 40;

  private final Source source;
  private final boolean byDay;
  private final LocalDate firstDay;
  private final Supplier<NavigableSet<LocalDate>> days;
  private final Supplier<Set<LocalDate>> sealed;
  private final Map<LocalDate, SortedMap<String, Standing>> daysRead = new ConcurrentHashMap<>();
  private final Map<String, NavigableMap<LocalDate, Standing>> fundsRead =
      new ConcurrentHashMap<>();

  /** A chart's days are many, so nothing but their prices is kept. */
  private final Map<LocalDate, Map<String, Point>> points = new ConcurrentHashMap<>();

  private final Map<Long, NavigableSet<LocalDate>> runSince = new ConcurrentHashMap<>();

  private final Map<List<Object>, Set<String>> fundsWith = new ConcurrentHashMap<>();

  private FundHistory(Source source, boolean byDay, LocalDate firstDay) {
    this.source = source;
    this.firstDay = firstDay;
    this.byDay = byDay;
    this.days = Lazy.of(source::days);
    this.sealed = Lazy.of(source::sealedDays);
  }

  /** For a caller that will ask about most funds: each day is read once, for all of them. */
  public static FundHistory ofMarket(Source source) {
    return new FundHistory(source, true, LocalDate.EPOCH);
  }

  /** For a caller that will ask about a few: each is read without the others. */
  public static FundHistory ofFewFunds(Source source) {
    return new FundHistory(source, false, LocalDate.EPOCH);
  }

  /**
   * A history of its own for one fund's many days, which leave memory with it. It knows no day
   * before {@code first}.
   */
  public FundHistory forOneFund(LocalDate first) {
    return new FundHistory(source, false, first);
  }

  /** Every fund that was run on a day, by its key. */
  public SortedMap<String, Standing> day(LocalDate date) {
    return daysRead.computeIfAbsent(date, this::read);
  }

  /**
   * What has become of each of a fund's revisions of a day. It has none if the fund was not run.
   */
  public Standing day(String fund, LocalDate date) {
    Standing found = byDay ? day(date).get(Names.key(fund)) : ofFund(fund).get(date);
    return found != null ? found : Standing.none();
  }

  /** The day of a revision's fund. */
  public Standing dayOf(Revision revision) {
    return day(revision.fund(), revision.date());
  }

  /** Oldest first. */
  public List<Revision> revisions(String fund, LocalDate date) {
    return day(fund, date).revisions();
  }

  /** By day and number, with both ends. */
  public List<Revision> revisions(String fund, LocalDate from, LocalDate to) {
    return from.isAfter(to)
        ? List.of()
        : ofFund(fund).subMap(from, true, to, true).values().stream()
            .flatMap(day -> day.revisions().stream())
            .toList();
  }

  /** The revision that is the fund's {@link Standing#price} for a day, if it has one. */
  public Optional<Revision> standing(String fund, LocalDate date) {
    return standing(day(fund, date));
  }

  /** A range's days each build on the one before, though none of them has been approved. */
  private Optional<Revision> standing(Standing day) {
    return !day.revisions().isEmpty() && sealed.get().contains(day.latest().date())
        ? day.base()
        : day.price();
  }

  /** The fund's own last price before a day, however far back. */
  public Optional<Revision> before(String fund, LocalDate date) {
    return last(fund, date, this::standing);
  }

  /** The fund's last price before a day that was approved, or that needed no approval. */
  public Optional<Revision> releasedBefore(String fund, LocalDate date) {
    return last(fund, date, Standing::released);
  }

  private Optional<Revision> last(
      String fund, LocalDate date, Function<Standing, Optional<Revision>> pick) {
    LocalDate last = days.get().lower(date);
    if (last == null) {
      return Optional.empty();
    }
    return pick.apply(day(fund, last))
        .or(
            () ->
                days.get().lower(last) == null
                    ? Optional.empty()
                    : newestFirst(fund, last, pick).findFirst());
  }

  private Stream<Revision> newestFirst(
      String fund, LocalDate before, Function<Standing, Optional<Revision>> pick) {
    return ofFund(fund).headMap(before, false).descendingMap().values().stream()
        .map(pick)
        .flatMap(Optional::stream);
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

  /** None if it is blocked. */
  public List<ClassPrice> classes(Revision revision) {
    return source.classes(revision);
  }

  /** Whether the last run that came to a revision's figures had such a finding for the fund. */
  public boolean hasFinding(Revision revision, Code code) {
    return isAmong(revision, code, run -> source.fundsWith(run, code));
  }

  /** A section of the last run that came to a revision's figures. */
  public <T extends Record> Optional<T> section(Revision revision, Class<T> type) {
    return source.section(revision.lastRunId(), revision.fund(), type);
  }

  /** Whether that run stored such a section for the fund. */
  public boolean hasSection(Revision revision, Class<? extends Record> type) {
    return isAmong(revision, type, run -> source.fundsWith(run, type));
  }

  /** A run is asked once, for all its funds. */
  private boolean isAmong(Revision revision, Object trait, LongFunction<Set<String>> funds) {
    return fundsWith
        .computeIfAbsent(
            List.of(revision.lastRunId(), trait), any -> funds.apply(revision.lastRunId()))
        .contains(Names.key(revision.fund()));
  }

  /** The days before a revision's own that have been run again since it was last valued. */
  public NavigableSet<LocalDate> earlierDaysRunSince(Revision revision) {
    return runSince
        .computeIfAbsent(revision.lastRunId(), source::daysRunAfter)
        .headSet(revision.date(), false);
  }

  /** The standing unit price of each day, with both ends. */
  public NavigableMap<LocalDate, BigDecimal> series(String fund, LocalDate from, LocalDate to) {
    NavigableMap<LocalDate, BigDecimal> series = new TreeMap<>();
    chart(fund, from, to)
        .forEach(
            (day, point) -> {
              if (point.stands()) {
                series.put(day, point.unitPrice());
              }
            });
    return series;
  }

  /** The series, and the days whose price has fallen. */
  public NavigableMap<LocalDate, Point> chart(String fund, LocalDate from, LocalDate to) {
    NavigableMap<LocalDate, Point> chart = new TreeMap<>();
    String key = Names.key(fund);
    for (LocalDate day :
        from.isAfter(to) ? Set.<LocalDate>of() : days.get().subSet(from, true, to, true)) {
      (byDay
              ? Optional.ofNullable(points.computeIfAbsent(day, this::readPoints).get(key))
              : point(day(fund, day)))
          .ifPresent(point -> chart.put(day, point));
    }
    return chart;
  }

  private Optional<Point> point(Standing day) {
    return standing(day)
        .flatMap(Revision::unitPrice)
        .map(price -> new Point(price, true))
        .or(
            () ->
                day.revisions().stream()
                    .filter(day::hasFallen)
                    .reduce((earlier, later) -> later)
                    .flatMap(Revision::unitPrice)
                    .map(price -> new Point(price, false)));
  }

  /** The chart of the last days run before a day. */
  public NavigableMap<LocalDate, Point> leadingUpTo(String fund, LocalDate date) {
    LocalDate first =
        days.get().headSet(date, false).descendingSet().stream()
            .limit(DAYS_IN_CHART)
            .reduce(date, (later, earlier) -> earlier);
    return chart(fund, first, date.minusDays(1));
  }

  /**
   * The breach of a limit that was running on the fund's last priced day before a date on which
   * that limit could be checked.
   */
  public Optional<LimitReport.Breach> breachBefore(
      String fund, LocalDate date, LimitReport.Row limit) {
    Function<Revision, Optional<LimitReport>> report = day -> source.limits(day.lastRunId(), fund);
    Predicate<Optional<LimitReport>> tells =
        found -> found.filter(rows -> rows.leavesOpen(limit)).isEmpty();
    return before(fund, date)
        .flatMap(
            last ->
                Optional.of(report.apply(last))
                    .filter(tells)
                    .or(
                        () ->
                            newestFirst(fund, last.date(), this::standing)
                                .limit(MOST_UNCHECKED_DAYS)
                                .map(report)
                                .filter(tells)
                                .findFirst()))
        .flatMap(Function.identity())
        .flatMap(rows -> rows.breachOf(limit));
  }

  private SortedMap<String, Standing> read(LocalDate date) {
    return Standing.ofDay(source.all(date), source.approvals(date));
  }

  private Map<String, Point> readPoints(LocalDate date) {
    Map<String, Point> read = new HashMap<>();
    Optional.ofNullable(daysRead.get(date))
        .orElseGet(() -> read(date))
        .forEach((key, ofDay) -> point(ofDay).ifPresent(point -> read.put(key, point)));
    return read;
  }

  /** A whole market's years would not fit in memory, so they are not kept for its many funds. */
  private NavigableMap<LocalDate, Standing> ofFund(String fund) {
    return byDay
        ? ofFewFunds(source).ofFund(fund)
        : fundsRead.computeIfAbsent(Names.key(fund), any -> readFund(fund));
  }

  private NavigableMap<LocalDate, Standing> readFund(String fund) {
    Map<LocalDate, Approvals> approvals = source.approvals(fund, firstDay);
    NavigableMap<LocalDate, Standing> read = new TreeMap<>();
    source.all(fund, firstDay).stream()
        .collect(groupingBy(Revision::date))
        .forEach(
            (date, revisions) ->
                read.put(
                    date,
                    new Standing(
                        revisions,
                        approvals.getOrDefault(date, Approvals.NOT_REQUIRED),
                        held -> day(held, date))));
    return read;
  }
}
