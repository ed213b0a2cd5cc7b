package dev.rayic.batch;

import java.util.Collection;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Work that starts on another thread, so that it overlaps what the caller does meanwhile. */
final class Ahead<T> implements Supplier<T> {
  private final FutureTask<T> task;

  Ahead(Supplier<T> work) {
    this.task = new FutureTask<>(work::get);
  }

  /** Does the pieces in order, but for any that has been asked for already. */
  static void start(Collection<? extends Ahead<?>> pieces) {
    Thread thread = new Thread(() -> pieces.forEach((Ahead<?> piece) -> piece.task.run()), "ahead");
    thread.setDaemon(true);
    thread.start();
  }

  /** Does the work here if it has not begun, and fails as the work did. */
  @Override
  public T get() {
    task.run();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
