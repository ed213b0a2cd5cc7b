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
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * Keeps the database open between the desk's pages, and hands it over as soon as a command or the
 * scheduler asks for it. Pages read side by side. A change, a run and the handing over each wait
 * for them, and are then alone.
 */
public final class SharedWorkspace implements AutoCloseable {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
  private static final Duration LONGEST_IDLE = Duration.ofMinutes(1);

  /** Longer than a waiting command's pause between its tries. */
  private static final Duration HAND_OVER = Duration.ofMillis(250);

  private final RunEnvironment environment;
  private final Config config;
  private final ReadWriteLock inUse = new ReentrantReadWriteLock(true);
  private final Lock opening = new ReentrantLock();
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
  private volatile @Nullable Workspace open;
  private volatile long lastUsed;

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until this is closed.
  public SharedWorkspace(RunEnvironment environment, Config config) {
    this.environment = environment;
    this.config = config;
    watcher.scheduleWithFixedDelay(this::releaseIfDue, 100, 100, TimeUnit.MILLISECONDS);
  }

  /** For work that writes nothing. It must not go on to a change, which would wait for it. */
  public <T> T read(Function<Workspace, T> work) {
    return use(inUse.readLock(), work);
  }

  /** For work that writes to the database, the reports or the inputs. Pages wait meanwhile. */
  public <T> T change(Function<Workspace, T> work) {
    return use(inUse.writeLock(), work);
  }

  /** For work that opens the database itself. Pages wait meanwhile. */
  public <T> T releasedFor(Supplier<T> work) {
    return holding(
        inUse.writeLock(),
        () -> {
          release();
          return work.get();
        });
  }

  private <T> T use(Lock lock, Function<Workspace, T> work) {
    try {
      return holding(lock, () -> work.apply(holding(opening, this::opened)));
    } catch (DataAccessException | DamagedStoreException broken) {
      // The next page opens it anew.
      throw releasedFor(() -> broken);
    }
  }

  private Workspace opened() {
    Workspace workspace = open;
    if (workspace == null) {
      workspace = Workspace.waiting(LONGEST_WAIT, environment, config);
      // Waiting for the home has left a request for it, which is our own.
      HomeLock.wasWanted(environment.home());
      open = workspace;
    }
    return workspace;
  }

  private <T> T holding(Lock lock, Supplier<T> work) {
    try {
      if (!lock.tryLock(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new BusyException(text("app.run-still-at-work"));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
    try {
      return work.get();
    } finally {
      lastUsed = System.nanoTime();
      lock.unlock();
    }
  }

  /**
   * It queues for the lock only when the home is wanted, since every page would queue behind it.
   */
  private void releaseIfDue() {
    Lock alone = inUse.writeLock();
    if (open != null && HomeLock.wasWanted(environment.home())) {
      alone.lock();
    } else if (open == null
        || System.nanoTime() - lastUsed < LONGEST_IDLE.toNanos()
        || !alone.tryLock()) {
      return;
    }
    try {
      release();
      DurableFiles.pause(HAND_OVER);
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(SharedWorkspace.class).warn("The database did not close cleanly", e);
    } finally {
      alone.unlock();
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
    inUse.writeLock().lock();
    try {
      release();
    } finally {
      inUse.writeLock().unlock();
    }
  }
}
