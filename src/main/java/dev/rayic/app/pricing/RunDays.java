package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.PricingJobLauncher;
import dev.rayic.batch.Publisher;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.BusyException;
import dev.rayic.ingest.file.RecordingInputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.DurableFiles;
import dev.rayic.period.CostsSoFar;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Publication;
import dev.rayic.workspace.InputChanges;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prices days, stores them and writes their reports. The static data and the market are loaded
 * once, however many days are run.
 */
public final class RunDays implements AutoCloseable {
  /** How often a day starts again because a file changed under it. */
  private static final int MOST_ATTEMPTS = 10;

  /** A day's inputs, which are being read in the background through {@code files}. */
  private record ReadAhead(RunRequest request, RecordingInputs files, Supplier<DayInputs> inputs) {
    static ReadAhead start(StaticData data, RunRequest request) {
      RecordingInputs files = new RecordingInputs(data.inputs());
      BackgroundTask<DayInputs> books =
          new BackgroundTask<>(() -> new DayInputs(data, request, files));
      BackgroundTask.start(List.of(books));
      return new ReadAhead(request, files, books);
    }
  }

  private final RunEnvironment environment;
  private final Workspace workspace;
  private final PricingJobLauncher launcher;
  private @Nullable ReadAhead readAhead;
  private StaticData data;
  private MarketFolder market;

  /**
   * The inputs are archived in the background. The job's last step waits for that, and fails if it
   * did.
   */
  private final List<BackgroundTask<?>> archiving = new ArrayList<>();

  ;

  /**
   * The books of the {@code first} day and the first market files are read while the database and
   * Spring start.
   */
  public RunDays(RunEnvironment environment, StaticData data, RunRequest first) {
    this(environment, data, Optional.of(ReadAhead.start(data, first)));
  }

  /** For a caller that learns its days from what is stored. */
  public RunDays(RunEnvironment environment, StaticData data) {
    this(environment, data, Optional.empty());
  }

  private RunDays(RunEnvironment environment, StaticData data, Optional<ReadAhead> readAhead) {
    this.readAhead = readAhead.orElse(null);
    this.environment = environment;
    this.data = data;
    this.workspace = new Workspace(environment, data.config());
    try {
      this.market = workspace.market(data);
      market.startLoading();
      this.launcher = new PricingJobLauncher(workspace.database());

    } catch (RuntimeException e) {
      workspace.close();
      throw e;
    }
  }

  /**
   * A range cannot say which of its days were forced to be half days, so each stays one. For one
   * day, the user is reminded of the option.
   */
  public List<RunRequest> asLastRun(List<RunRequest> requests, boolean inRange) {
    PriceReader prices = workspace.prices();
    Set<LocalDate> stored = prices.days();
    List<RunRequest> kept = new ArrayList<>();
    for (RunRequest request : requests) {
      LocalDate date = request.date();
      boolean forced =
          stored.contains(date)
              && prices.lastRun(date).halfDay()
              && !request.halfDay()
              && !data.calendar().isHalfDay(date);
      if (forced && !inRange) {
        environment.tell().accept(text("app.option-not-repeated", date, "--half-day"));
      }
      kept.add(forced && inRange ? request.asHalfDay() : request);
    }
    return kept;
  }

  /** The day is published, or needs a reason. */
  public RunResult run(RunRequest request, ReportStyle style) {
    List<RunResult> results = new ArrayList<>();
    run(List.of(request), style, results::add);
    return results.get(0);
  }

  /**
   * Publishes a day that changes no published figure. One that does is published only if it has a
   * reason and comes to the preview whose fingerprint is {@code shown}. Otherwise this gives its
   * preview, and {@code published} hears nothing.
   */
  public Optional<RunPreview> runAsShown(
      RunRequest request,
      @Nullable String shown,
      ReportStyle style,
      Consumer<RunResult.Published> published) {
    AtomicReference<@Nullable RunPreview> unseen = new AtomicReference<>();
    stage(
        List.of(request.date()),
        date -> request,
        staged -> {
          StagedDay day = staged.days().get(0);
          if (shown != null || !day.changed().isEmpty()) {
            RunPreview preview = RunPreview.of(day, workspace.prices(), staged.prices());
            if (!preview.fingerprint().equals(shown)
                || (request.reason().isBlank() && !day.changed().isEmpty())) {
              unseen.set(preview);
              return;
            }
          }
          staged.publish(() -> {});
          staged.report(style, published);
        });
    return Optional.ofNullable(unseen.get());
  }

  /** All the days are published, or none is and {@code each} hears of those that need a reason. */
  public void run(List<RunRequest> requests, ReportStyle style, Consumer<RunResult> each) {
    Map<LocalDate, RunRequest> byDate =
        requests.stream().collect(Collectors.toMap(RunRequest::date, request -> request));
    stage(
        requests.stream().map(RunRequest::date).toList(),
        date -> requireNonNull(byDate.get(date)),
        staged -> {
          List<StagedDay> unexplained =
              staged.days().stream()
                  .filter(day -> !day.changed().isEmpty() && day.run().reason().isEmpty())
                  .toList();
          unexplained.forEach(
              day ->
                  each.accept(
                      new RunResult.NeedsReason(
                          day.date(), day.changed().size(), day.firstDifferences())));
          if (unexplained.isEmpty()) {
            staged.publish(() -> {});
            staged.report(style, each::accept);
          }
        });
  }

  /**
   * Values the days, oldest first, and lets {@code decide} publish them, as the last step of the
   * last day's job. If it does not, nothing is stored. A day's request is asked for when its turn
   * is near, and may be asked for again.
   */
  public void stage(
      List<LocalDate> dates,
      Function<LocalDate, RunRequest> requests,
      Consumer<StagedDays> decide) {
    workspace.holding(
        dates,
        () -> {
          launcher.recover(dates);
          new InputChanges(workspace, environment.folders()).recover();
          for (int attempt = 1; ; attempt++) {
            List<String> changed = attempt(dates, requests, decide);
            if (changed.isEmpty()) {
              return attempt;
            }
            if (attempt == MOST_ATTEMPTS) {
              throw new BusyException(text("app.still-being-written", changed.get(0)));
            }
            environment.tell().accept(text("app.changed-while-read", changed.get(0)));
            environment.folders().forget();
            data = AppSettings.load(environment.folders());
            market = workspace.market(data);
          }
        });
  }

  /** Gives the files that changed while they were read. If there are any, nothing was decided. */
  private List<String> attempt(
      List<LocalDate> dates,
      Function<LocalDate, RunRequest> requests,
      Consumer<StagedDays> decide) {
    StagedDays staged = new StagedDays(workspace, data.funds());
    List<String> changed = new ArrayList<>();
    CostsSoFar costs = new CostsSoFar();
    try (Publication publication = staged.publication()) {
      for (LocalDate date : dates) {
        DayInputs inputs = inputs(requests.apply(date));
        int next = staged.days().size() + 1;
        archiving.add(BackgroundTask.start(() -> inputs.archiveTo(workspace.archive())));
        DayStaging day = new DayStaging(workspace, data, inputs, market, publication, costs);
        Map<String, Duration> steps =
            launcher.run(
                day.job(
                    () -> {
                      if (next < dates.size()) {
                        // This day's books have left memory, and sealing needs only one core.
                        readAhead = ReadAhead.start(data, requests.apply(dates.get(next)));
                      }
                      staged.add(day.seal(environment.operator()));
                      return next < dates.size()
                          ? Publisher.Ending.STAGED
                          : end(staged, decide, changed);
                    },
                    environment.progress()));
        archiving.forEach(BackgroundTask::await);
        archiving.clear();
        if (publication.isPublished()) {
          RunMetrics.write(
              workspace,
              data,
              date,
              inputs.fundsInBooks(),
              staged.lastRevisions(),
              steps,
              environment.tell());
        }
      }
    }
    return changed;
  }

  private Publisher.Ending end(
      StagedDays staged, Consumer<StagedDays> decide, List<String> changed) {
    changed.addAll(changedInputs());
    if (changed.isEmpty()) {
      decide.accept(staged);
    }
    return !staged.publication().isPublished()
        ? Publisher.Ending.NOT_PUBLISHED
        : staged.days().stream().anyMatch(StagedDay::anyBlocked)
            ? Publisher.Ending.COMPLETED_WITH_BLOCKED
            : Publisher.Ending.COMPLETED;
  }

  private List<String> changedInputs() {
    return environment
        .folders()
        .changed(
            Duration.ofSeconds(
                data.config().section(AppSettings.RUN).get(AppSettings.SETTLE_SECONDS)),
            DurableFiles::pause);
  }

  public Workspace workspace() {
    return workspace;
  }

  private DayInputs inputs(RunRequest request) {
    ReadAhead begun = readAhead;
    readAhead = null;
    if (begun == null || !begun.request().equals(request)) {
      return new DayInputs(data, request);
    }
    // Large books take a while to read, which is time enough to start archiving them.
    archiving.add(BackgroundTask.start(() -> begun.files().handOver(workspace.archive()::put)));
    return begun.inputs().get();
  }

  @Override
  public void close() {
    try (workspace) {
      archiving.forEach(BackgroundTask::await);

      launcher.close();
    }
  }
}
