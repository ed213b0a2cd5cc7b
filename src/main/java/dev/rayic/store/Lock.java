package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusyException;
import dev.rayic.core.Text;
import dev.rayic.io.DurableFiles;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps a second run out until it is closed. A process that dies lets go of it, which is the proof
 * that it is dead.
 */
public interface Lock extends AutoCloseable {
  Lock NONE = () -> {};

  @Override
  void close();

  /**
   * How to wait for a lock.
   *
   * @param self what others are told about this process while it holds the lock
   * @param tell hears once who is being waited for
   */
  record WaitPolicy(String self, Duration limit, Consumer<Text> tell) {
    private static final long POLL_MILLIS = 100;

    /** The desk hands the lock over within this many tries, which is no wait worth telling of. */
    private static final int QUIET_TRIES = 7;

    Lock await(Supplier<Optional<Lock>> attempt, Supplier<String> holder) {
      long deadline = System.nanoTime() + limit.toNanos();
      for (int tries = 0; ; tries++) {
        Optional<Lock> lock = attempt.get();
        if (lock.isPresent()) {
          return lock.get();
        }
        if (System.nanoTime() - deadline >= 0) {
          throw new BusyException(text("app.locked-by-another-run", holder.get()));
        }
        if (tries == QUIET_TRIES) {
          tell.accept(text("app.waiting-for-another-run", holder.get()));
        }
        DurableFiles.pause(Duration.ofMillis(POLL_MILLIS));
      }
    }
  }
}
