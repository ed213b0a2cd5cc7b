package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusyException;
import dev.rayic.report.publish.ReportStyle;

/**
 * Prices days into a workspace. The set-up and the market are loaded once, however many days are
 * run.
 */
public final class Pipeline implements AutoCloseable {
  /** How often a day starts again because a file changed under it. */
  private static final int MOST_ATTEMPTS = 10;

  private final Workspace workspace;
  private final JobRunner runner;
  private Setup setup;
  private MarketFolder market;

  public Pipeline(Workspace workspace, Setup setup) {
    this.workspace = workspace;
    this.setup = setup;
    this.market = new MarketFolder(workspace, setup.input());
    market.readAhead();
    this.runner = new JobRunner(workspace.database(), Options.threads(setup.config()));
  }

  public RunResult run(RunRequest request, ReportStyle style) {
    return workspace.holding(
        request.date(),
        () -> {
          runner.recover(request.date());
          for (int attempt = 1; ; attempt++) {
            DayRun run = new DayRun(workspace, setup.day(request), market, style);
            runner.run(run);
            if (run.changedFiles().isEmpty()) {
              return run.result();
            }
            if (attempt == MOST_ATTEMPTS) {
              throw new BusyException(
                  text(
                      "{0} is still being written, so nothing was stored. Run again when it is whole.",
                      run.changedFiles().get(0)));
            }
            workspace
                .site()
                .tell()
                .accept(
                    text(
                        "{0} changed while it was being read. Starting again.",
                        run.changedFiles().get(0)));
            workspace.site().folders().forget();
            setup = Setup.of(workspace.site().folders());
            market = new MarketFolder(workspace, setup.input());
          }
        });
  }

  @Override
  public void close() {
    runner.close();
  }
}
