package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;
import static java.util.Comparator.comparing;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.ParallelTasks;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.ReleaseChange;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Publication;
import dev.rayic.workspace.CorrectionFiles;
import dev.rayic.workspace.ReleasedFiles;
import dev.rayic.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Days that have all been valued, each from the one before it, and that are now to be published
 * together or dropped.
 */
public final class StagedDays {
  /** Such a day is one thread's work, and several of them fit in memory. */
  private static final int MOST_FUNDS_OF_A_SMALL_DAY = 100;

  private static final int SMALL_DAYS_AT_ONCE = 4;

  private record Written(
      StagedDay day, PriceReader prices, SortedMap<String, Revision> latest, Path folder) {}

  private final Workspace workspace;
  private final Publication publication;
  private final Map<String, Fund> listed;
  private final List<StagedDay> days = new ArrayList<>();

  /** Those of the last day are at hand, and a night's reports need not read them back. */
  private SortedMap<String, Revision> lastRevisions = new TreeMap<>();

  /** Of the days that need approval. */
  private final Map<LocalDate, ReleaseChange> releases = new LinkedHashMap<>();

  StagedDays(Workspace workspace, Map<String, Fund> listed) {
    this.listed = listed;
    this.workspace = workspace;
    this.publication = new Publication(workspace.database());
  }

  Publication publication() {
    return publication;
  }

  void add(DayStaging.Sealed sealed) {
    days.add(sealed.day());
    lastRevisions = sealed.latest();
  }

  Map<String, Revision> lastRevisions() {
    return lastRevisions;
  }

  /** Oldest first. */
  public List<StagedDay> days() {
    return List.copyOf(days);
  }

  /** What would be stored if they were published. */
  public PriceReader prices() {
    return publication.reader();
  }

  /** Stores all the days or none, with what {@code alongside} stores in the same transaction. */
  public void publish(Runnable alongside) {
    for (StagedDay day : days) {
      LocalDate date = day.date();
      if (prices().approvals(date).required()) {
        releases.put(
            date,
            ReleaseChange.between(
                date,
                FundHistory.ofMarket(workspace.prices()).day(date),
                FundHistory.ofMarket(prices()).day(date)));
      }
    }
    publication.publish(
        () -> {
          alongside.run();
          releases
              .values()
              .forEach(change -> new ReleasedFiles(workspace).changed(change, withdrawal(change)));
        });
  }

  /** A run approves nothing, so this is all that it can do to released.csv. */
  private static Text withdrawal(ReleaseChange change) {
    return text(
        "app.prices-withdrawn",
        change.date(),
        Names.few(change.withdrawn().stream().map(Revision::fund).toList()));
  }

  /** Writes the reports of each published day, and then tells how it went. */
  public void report(ReportStyle style, Consumer<RunResult.Published> each) {
    if (!releases.isEmpty()) {
      new CorrectionFiles(workspace).refresh(days.get(0).date(), days.get(days.size() - 1).date());
    }
    inTurn(day -> write(day, style), written -> each.accept(outcome(written)));
    new ReleasedFiles(workspace).requireCurrent(days.stream().map(StagedDay::date).toList());
  }

  /**
   * Does some work on every day, and hands the results over oldest first. Small days are worked on
   * side by side.
   */
  public <T> void inTurn(Function<StagedDay, T> work, Consumer<T> done) {
    int atOnce = lastRevisions.size() <= MOST_FUNDS_OF_A_SMALL_DAY ? SMALL_DAYS_AT_ONCE : 1;
    for (int from = 0; from < days.size(); from += atOnce) {
      List<BackgroundTask<T>> some =
          days.subList(from, Math.min(from + atOnce, days.size())).stream()
              .map(day -> new BackgroundTask<T>(() -> work.apply(day)))
              .toList();
      ParallelTasks.run(some.stream().<ParallelTasks.Task>map(day -> day::await).toList());
      some.forEach(day -> done.accept(day.get()));
    }
  }

  private boolean isLast(StagedDay day) {
    return day.runId() == days.get(days.size() - 1).runId();
  }

  private Written write(StagedDay day, ReportStyle style) {
    PriceReader prices = workspace.prices();
    SortedMap<String, Revision> latest = isLast(day) ? lastRevisions : prices.latest(day.date());
    return new Written(
        day,
        prices,
        latest,
        new Reports(workspace.home(), prices, style).write(day.date(), latest));
  }

  private RunResult.Published outcome(Written written) {
    StagedDay day = written.day();
    PriceReader prices = written.prices();
    List<Revision> funds =
        written.latest().values().stream()
            .filter(revision -> revision.lastRunId() == day.runId())
            .toList();
    List<Text> notes = new ArrayList<>();
    ReleaseChange release = releases.get(day.date());
    if (release != null) {
      new ReleasedFiles(workspace).written(day.date());
      if (release.changesFile()) {
        notes.add(withdrawal(release));
      }
      notes.addAll(release.reasons());
    }
    day.keptMissing().forEach(source -> notes.add(text("app.allowance-kept", day.date(), source)));
    if (isLast(day)) {
      LaterDays.spoiltBy(days, prices, listed).ifPresent(notes::add);
    }
    return new RunResult.Published(
        day.run(),
        funds,
        release == null ? 0 : pending(prices, funds),
        attention(prices, day, written.latest()),
        notes,
        written.folder());
  }

  private static int pending(PriceReader prices, List<Revision> funds) {
    FundHistory history = FundHistory.ofMarket(prices);
    return (int) funds.stream().filter(fund -> history.dayOf(fund).pending().isPresent()).count();
  }

  /** Those of no fund of the run come first, and then each fund's. */
  private static List<Finding> attention(
      PriceReader prices, StagedDay day, Map<String, Revision> latest) {
    Predicate<Finding> ofFund =
        finding ->
            Optional.ofNullable(latest.get(Names.key(finding.fund())))
                .filter(revision -> revision.lastRunId() == day.runId())
                .isPresent();
    return prices.findings(day.runId()).stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .sorted(comparing(ofFund::test).thenComparing(finding -> Names.key(finding.fund())))
        .toList();
  }
}
