package dev.rayic.store;

import dev.rayic.core.Names;
import dev.rayic.io.HomeFolder;
import dev.rayic.revision.DayNotice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;

/** The lock on a whole home folder, since only one process can have its H2 file open. */
public final class HomeLock {
  /**
   * Closing any channel of a file drops all of the process's locks on it, so a second one is never
   * opened.
   */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private static final String WANTED = "rayic.wanted";

  private HomeLock() {}

  public static Lock take(HomeFolder home, Lock.WaitPolicy waitPolicy) {
    Path note = home.root().resolve("rayic.holder");
    return waitPolicy.await(
        () ->
            attempt(
                    home.root().resolve("rayic.lock"),
                    () -> Files.writeString(note, waitPolicy.self()))
                .or(() -> ask(home)),
        () -> holder(note));
  }

  /** The desk keeps the database open between pages, and lets go when it sees this file. */
  private static Optional<Lock> ask(HomeFolder home) {
    try {
      Files.write(home.root().resolve(WANTED), new byte[0]);
    } catch (IOException leftToTheDesksIdleTime) {
      // It lets go by itself within a minute.
    }
    return Optional.empty();
  }

  /** Whether another process has asked for the lock since the last call. */
  public static boolean wasWanted(HomeFolder home) {
    return home.root().resolve(WANTED).toFile().delete();
  }

  /**
   * The right to send the home's notices by a channel. It is empty while another has it, such as
   * the process whose notification command has started this one.
   */
  public static Optional<Lock> forNotices(HomeFolder home, DayNotice.Channel channel) {
    return attempt(home.root().resolve("notices-" + Names.label(channel) + ".lock"), () -> {});
  }

  private static Optional<Lock> attempt(Path file, IORunnable whenHeld) {
    if (!HELD_HERE.add(file)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean held = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() != null) {
        whenHeld.run();
        held = true;
      }
      FileChannel open = channel;
      return held ? Optional.of(() -> release(file, open)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (!held) {
        release(file, channel);
      }
    }
  }

  private static void release(Path file, @Nullable FileChannel channel) {
    IOUtils.closeQuietly(channel);
    HELD_HERE.remove(file);
  }

  private static String holder(Path note) {
    try {
      return Files.readString(note);
    } catch (IOException notWrittenYet) {
      return "?";
    }
  }
}
