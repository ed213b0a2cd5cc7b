package dev.rayic.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Runs tasks side by side. It waits for all of them even if one fails, so that none is still
 * writing afterwards.
 */
public final class ParallelTasks {
  /** A piece of work on files. */
  public interface Task {
    void run() throws IOException;
  }

  /** A range of days writes many reports, so their threads are used again. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "parallel");
            thread.setDaemon(true);
            return thread;
          });

  private ParallelTasks() {}

  /** It fails as one of the tasks did. */
  public static void run(List<Task> tasks) {
    try {
      start(tasks).join();
    } catch (CompletionException e) {
      throw BackgroundTask.unwrapped(e);
    }
  }

  private static CompletableFuture<Void> start(List<Task> tasks) {
    return CompletableFuture.allOf(
        tasks.stream()
            .map(
                task ->
                    CompletableFuture.runAsync(
                        () -> {
                          try {
                            task.run();
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                        },
                        THREADS))
            .toArray(CompletableFuture[]::new));
  }
}
