package dev.rayic.app.pricing;

import dev.rayic.core.Finding;
import dev.rayic.ingest.setup.Config;
import dev.rayic.revision.DayNotice;
import dev.rayic.store.ScheduleLog;
import dev.rayic.workspace.Notices;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler keeps in the database. That is open only while it is needed, so that a manual
 * run works while the scheduler is up.
 */
public record ScheduleStore(RunEnvironment environment, Config config) {
  /** A server's pool of connections, which several schedulers share. */
  public record SharedDatabase(DataSource dataSource, Runnable release) implements AutoCloseable {
    @Override
    public void close() {
      release.run();
    }
  }

  public NavigableMap<LocalDate, String> log() {
    return briefly(workspace -> new ScheduleLog(workspace.database()).outcomes());
  }

  /** The notices are stored with it, so that a day is never logged and left untold. */
  public void record(LocalDate date, String outcome, List<DayNotice> notices) {
    try (Workspace workspace = new Workspace(environment, config)) {
      new Notices(workspace)
          .addWith(() -> new ScheduleLog(workspace.database()).record(date, outcome), notices);
    }
  }

  public Map<LocalDate, List<Finding>> newWarnings(LocalDate from) {
    return briefly(workspace -> new ScheduleLog(workspace.database()).newWarnings(from));
  }

  /** The last day that anyone has run. */
  public Optional<LocalDate> lastRun() {
    return briefly(
        workspace -> Optional.ofNullable(workspace.prices().days().floor(LocalDate.MAX)));
  }

  /**
   * Absent for an H2 file, which one process holds at a time. Either way it proves that the
   * database opens.
   */
  public @Nullable SharedDatabase share() {
    Workspace workspace = new Workspace(environment, config);
    if (workspace.database().isServer()) {
      return new SharedDatabase(workspace.database().dataSource(), workspace::close);
    }
    workspace.close();
    return null;
  }

  private <T> T briefly(Function<Workspace, T> read) {
    try (Workspace workspace = new Workspace(environment, config)) {
      return read.apply(workspace);
    }
  }
}
