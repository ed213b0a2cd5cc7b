package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.PricingJobLauncher;
import dev.rayic.batch.PricingRun;
import dev.rayic.batch.RunRequest;
import dev.rayic.batch.RunResult;
import dev.rayic.core.BusyException;
import dev.rayic.core.Names;
import dev.rayic.ingest.file.RecordingInputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.BackgroundTask;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices days, stores them and writes their reports. The static data and the market are loaded
 * once, however many days are run.
 */
public final class RunDays implements AutoCloseable {
  /** How often a day starts again because a file changed under it. */
  private static final int MOST_ATTEMPTS = 10;

  /** A day's inputs, which are being read in the background through {@code files}. */
  private record ReadAhead(RunRequest request, RecordingInputs files, Supplier<DayInputs> inputs) {}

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

  /** The metrics describe the last run, so a range writes them once, at its end. */
  private Runnable writeMetrics = () -> {};

  /**
   * The books of the {@code first} day and the first market files are read while the database and
   * Spring start.
   */
  public RunDays(RunEnvironment environment, StaticData data, RunRequest first) {
    RecordingInputs files = new RecordingInputs(data.inputs());
    BackgroundTask<DayInputs> books = new BackgroundTask<>(() -> new DayInputs(data, first, files));
    BackgroundTask.start(List.of(books));
    this.readAhead = new ReadAhead(first, files, books);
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
   * A range cannot say which of its days were forced to be half days, so each stays one. Otherwise
   * the user is reminded of the options left out.
   */
  public RunRequest asLastRun(RunRequest request, boolean inRange) {
    PriceReader prices = workspace.prices();
    if (!prices.days().contains(request.date())) {
      return request;
    }
    RunRecord last = prices.lastRun(request.date());
    boolean forced =
        last.halfDay() && !request.halfDay() && !data.calendar().isHalfDay(request.date());
    Stream.concat(
            Stream.of("--half-day").filter(any -> forced && !inRange),
            last.allowedMissing().stream()
                .filter(source -> !request.allowedMissing().contains(source))
                .sorted()
                .map(source -> "--allow-missing " + Names.label(source)))
        .forEach(
            option ->
                environment.tell().accept(text("app.option-not-repeated", request.date(), option)));
    return forced && inRange ? request.asHalfDay() : request;
  }

  /** The day is published, or needs a reason. */
  public RunResult run(RunRequest request, ReportStyle style) {
    return workspace.holding(
        request.date(),
        () -> {
          launcher.recover(request.date());
          for (int attempt = 1; ; attempt++) {
            DayInputs inputs = inputs(request);
            PricingJobLauncher.Finished job = launcher.run(prepare(inputs, style));
            if (!(job.result() instanceof RunResult.InputChanged changed)) {
              Set<String> inBooks = new HashSet<>(inputs.fundsInBooks());
              writeMetrics =
                  () ->
                      RunMetrics.write(
                          workspace, data, request.date(), inBooks, job, environment.tell());
              return job.result();
            }
            if (attempt == MOST_ATTEMPTS) {
              throw new BusyException(text("app.still-being-written", changed.file()));
            }
            environment.tell().accept(text("app.changed-while-read", changed.file()));
            environment.folders().forget();
            data = AppSettings.load(environment.folders());
            market = workspace.market(data);
          }
        });
  }

  private PricingRun prepare(DayInputs inputs, ReportStyle style) {
    archiving.add(BackgroundTask.start(() -> inputs.archiveTo(workspace.archive())));
    return new DayPublisher(environment, workspace, data, inputs, market, style).job();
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
      writeMetrics.run();
      launcher.close();
    }
  }
}
