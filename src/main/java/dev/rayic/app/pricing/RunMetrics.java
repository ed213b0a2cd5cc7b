package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.MetricsFile;
import dev.rayic.revision.Revision;
import dev.rayic.settings.ScheduleSettings;
import dev.rayic.store.DayCounts;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the metrics after a run. They describe the latest day stored, so that a rerun of an
 * earlier one hides no missing price.
 */
final class RunMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(RunMetrics.class);

  private RunMetrics() {}

  /**
   * {@code inBooks} has the keys of the funds that the books of the day just run name. A failure
   * here changes no price, and so only warns.
   */
  static void write(
      Workspace workspace,
      StaticData data,
      LocalDate run,
      Set<String> inBooks,
      Map<String, Revision> revisions,
      Map<String, Duration> steps,
      Consumer<Text> tell) {
    try {
      measure(workspace, data, run, inBooks, revisions, steps).write(workspace.home());
    } catch (IOException | RuntimeException e) {
      LOG.error("The metrics were not written", e);
      tell.accept(text("app.metrics-not-written", workspace.home().metrics()));
    }
  }

  private static MetricsFile measure(
      Workspace workspace,
      StaticData data,
      LocalDate run,
      Set<String> inBooks,
      Map<String, Revision> revisions,
      Map<String, Duration> steps) {
    Function<LocalDate, DayCounts> counts =
        date ->
            DayCounts.of(
                workspace.database(),
                date,
                date.equals(run) ? revisions : workspace.prices().latest(date));
    NavigableSet<LocalDate> days = workspace.prices().days();
    DayCounts latest = counts.apply(days.last());
    Set<String> due =
        latest.date().equals(run)
            ? inBooks
            : BooksReader.read(data.inputs(), data, latest.date(), unused -> {}).byFund().keySet();
    Predicate<DayCounts> whole =
        day ->
            day.blocked() == 0
                && (day.date().isBefore(latest.date()) || day.funds().containsAll(due));
    LocalDate dueDay = whole.test(latest) ? data.calendar().next(latest.date()) : latest.date();
    MetricsFile metrics =
        ofLatest(
            latest,
            ScheduleSettings.cutOff(
                data.config().section(ScheduleSettings.SECTION), dueDay, data.calendar()),
            workspace.now().toInstant());
    days.descendingSet().stream()
        .filter(date -> whole.test(date.equals(latest.date()) ? latest : counts.apply(date)))
        .findFirst()
        .ifPresent(
            date ->
                metrics.gauge(
                    "last.priced.day.timestamp.seconds",
                    "Midnight UTC of the last day on which every fund has its price.",
                    date.toEpochSecond(LocalTime.MIN, ZoneOffset.UTC)));
    steps.forEach(
        (step, time) ->
            metrics.gauge(
                "step.duration.seconds",
                "How long each step of the last run took.",
                time.toMillis() / 1000.0,
                "step",
                step));
    return metrics;
  }

  private static MetricsFile ofLatest(DayCounts latest, Instant due, Instant now) {
    return new MetricsFile()
        .gauge(
            "price.due.timestamp.seconds",
            "The cut-off of the latest day if a fund lacks its price, and otherwise of the next business day.",
            due.getEpochSecond())
        .gauge("last.run.timestamp.seconds", "When the last run ended.", now.getEpochSecond())
        .gauge(
            "funds.priced",
            "Funds with a price on the latest day.",
            latest.funds().size() - latest.blocked())
        .gauge("funds.blocked", "Funds that are blocked on the latest day.", latest.blocked())
        .gauge("warnings", "Warnings of the latest day.", latest.warnings());
  }
}
