package dev.rayic.workspace;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusyException;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.io.DurableFiles;
import dev.rayic.store.HomeLock;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * Keeps the database open between the desk's pages, and hands it over as soon as a command or the
 * scheduler asks for it.
 */
public final class SharedWorkspace implements AutoCloseable {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
  private static final Duration LONGEST_IDLE = Duration.ofMinutes(1);

  /** Longer than a waiting command's pause between its tries. */
  private static final Duration HAND_OVER = Duration.ofMillis(250);

  private final RunEnvironment environment;
  private final Config config;
  private final ReentrantLock inUse = new ReentrantLock(true);
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Workspace open;
  private long lastUsed;

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until this is closed.
  public SharedWorkspace(RunEnvironment environment, Config config) {
    this.environment = environment;
    this.config = config;
    watcher.scheduleWithFixedDelay(this::releaseIfDue, 100, 100, TimeUnit.MILLISECONDS);
  }

  public <T> T use(Function<Workspace, T> work) {
    acquire();
    try {
      if (open == null) {
        open = Workspace.waiting(LONGEST_WAIT, environment, config);
        HomeLock.wasWanted(environment.home());
      }
      return work.apply(open);
    } catch (DataAccessException | DamagedStoreException broken) {
      release();
      throw broken;
    } finally {
      lastUsed = System.nanoTime();
      inUse.unlock();
    }
  }

  /** For work that opens the database itself. Pages wait meanwhile. */
  public <T> T releasedFor(Supplier<T> work) {
    acquire();
    try {
      release();
      return work.get();
    } finally {
      inUse.unlock();
    }
  }

  private void acquire() {
    try {
      if (!inUse.tryLock(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new BusyException(text("app.run-still-at-work"));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private void releaseIfDue() {
    inUse.lock();
    try {
      if (open != null
          && (HomeLock.wasWanted(environment.home())
              || System.nanoTime() - lastUsed > LONGEST_IDLE.toNanos())) {
        release();
        DurableFiles.pause(HAND_OVER);
      }
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(SharedWorkspace.class).warn("The database did not close cleanly", e);
    } finally {
      inUse.unlock();
    }
  }

  private void release() {
    Workspace closing = open;
    open = null;
    if (closing != null) {
      closing.close();
    }
  }

  /** It waits for work that is under way, since an interrupt could close the database under it. */
  @Override
  public void close() {
    watcher.shutdown();
    inUse.lock();
    try {
      release();
    } finally {
      inUse.unlock();
    }
  }
}
