package dev.rayic.batch;

import dev.rayic.ingest.file.Folders;
import dev.rayic.report.publish.Format;
import dev.rayic.store.Archive;
import dev.rayic.store.MarketStore;
import java.util.Set;

/**
 * Prices days into a workspace. The set-up and the market are loaded once, however many days are
 * run.
 */
public final class Pipeline implements AutoCloseable {
  private final Workspace workspace;
  private final Setup setup;
  private final MarketFolder market;
  private final JobRunner runner;

  public Pipeline(Workspace workspace, Folders folders, Setup setup) {
    this.workspace = workspace;
    this.setup = setup;
    this.market =
        new MarketFolder(
            folders,
            setup.input(),
            new MarketStore(workspace.database()),
            new Archive(workspace.home()));
    this.runner = new JobRunner(workspace.database(), Options.threads(setup.config()));
  }

  public RunResult run(RunRequest request, Set<Format> formats) {
    return runner.run(new DayRun(workspace, new DayInputs(setup, request), market, formats));
  }

  @Override
  public void close() {
    runner.close();
  }
}
