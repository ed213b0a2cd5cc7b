package dev.rayic.io;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** A task that runs in the background while the caller does something else. */
public final class BackgroundTask<T> implements Supplier<T> {
  private final FutureTask<T> task;

  public BackgroundTask(Supplier<T> work) {
    this.task = new FutureTask<>(work::get);
  }

  /**
   * Runs the tasks in order on one background thread, except any whose result has been asked for
   * already.
   */
  public static void start(Collection<? extends BackgroundTask<?>> pieces) {
    Thread thread =
        new Thread(
            () -> pieces.forEach((BackgroundTask<?> piece) -> piece.task.run()), "background");
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts work that has no result. */
  public static BackgroundTask<?> start(Runnable work) {
    BackgroundTask<?> task =
        new BackgroundTask<>(
            () -> {
              work.run();
              return true;
            });
    start(List.of(task));
    return task;
  }

  /**
   * Waits until the work has ended, well or badly. It is for work whose failure is reported in
   * another way.
   */
  public void await() {
    try {
      requireNonNull(get());
    } catch (RuntimeException reportedElsewhere) {
      // The caller only needs the work to be over.
    }
  }

  /** Does the work here if it has not begun, and fails as the work did. */
  @Override
  public T get() {
    task.run();
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw unwrapped(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The failure of another thread's work, as that work threw it. */
  static RuntimeException unwrapped(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException failure
        ? failure
        : new IllegalStateException(wrapper);
  }
}
