package dev.rayic.fetch;

import dev.rayic.core.Text;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Someone who waits for the downloads, and may give up. No thread is interrupted for that, since an
 * interrupt can close the database.
 *
 * @param waitsFor hears what is being waited for
 * @param cancelled completes when they give up
 */
public record Watcher(Consumer<Text> waitsFor, CompletableFuture<?> cancelled) {
  public static Watcher none() {
    return new Watcher(unheard -> {}, new CompletableFuture<>());
  }

  /** Waits until the work ends in any way, the time is up, or the watcher gives up. */
  void await(CompletableFuture<?> work, Duration longest) {
    try {
      CompletableFuture.anyOf(work, cancelled).get(longest.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException seenInTheWorkItself) {
      // The caller asks it how it ended.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  void pause(Duration time) {
    await(cancelled, time);
  }
}
