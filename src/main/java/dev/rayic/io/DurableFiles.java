package dev.rayic.io;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IORunnable;
import org.springframework.util.FileSystemUtils;

/** File operations that must survive a crash. */
public final class DurableFiles {
  private static final int SYNCS_AT_ONCE = 16;

  /** A virus scanner, the indexer or one of our own readers lets go of a file within this time. */
  private static final int MOST_TRIES = 10;

  private static final Duration BETWEEN_TRIES = Duration.ofMillis(100);

  private DurableFiles() {}

  /** Makes a file's content, or a folder's entries, durable. */
  public static void sync(Path path) throws IOException {
    if (Files.isDirectory(path) && isOnWindows(path)) {
      return; // Windows cannot open a folder.
    }
    try (FileChannel channel =
        FileChannel.open(
            path, Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** Everything under a folder. A disk takes many requests at once nearly as fast as one. */
  public static void syncTree(Path root) throws IOException {
    List<Path> paths;
    try (Stream<Path> found = Files.walk(root)) {
      paths = found.toList();
    }
    int lanes = Math.min(SYNCS_AT_ONCE, paths.size());
    ParallelTasks.run(
        IntStream.range(0, lanes)
            .<ParallelTasks.Task>mapToObj(
                lane ->
                    () -> {
                      for (int i = lane; i < paths.size(); i += lanes) {
                        sync(paths.get(i));
                      }
                    })
            .toList());
  }

  /** The file appears whole or not at all. */
  public static void writeWhole(Path target, byte[] bytes, Path scratch) throws IOException {
    writeWhole(target, file -> IOUtils.writeChunked(bytes, file), scratch);
  }

  public static void writeWhole(Path target, IOConsumer<OutputStream> content, Path scratch)
      throws IOException {
    Files.createDirectories(requireNonNull(target.getParent()));
    Path partial = Files.createDirectories(scratch).resolve(UUID.randomUUID() + ".part");
    try {
      try (OutputStream file = Files.newOutputStream(partial)) {
        content.accept(file);
      }
      moveIntoPlace(partial, target);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Moves a finished copy over a file in one step. Whoever could use the file can use the copy. */
  public static void replace(Path file, Path copy) throws IOException {
    PosixFileAttributeView access = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
    if (access != null && Files.exists(file)) {
      PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
      try {
        access.setPermissions(old.permissions());
        access.setGroup(old.group());
        access.setOwner(old.owner());
      } catch (FileSystemException notAllowed) {
        // Only root may give a file away, and a shared disk may have no permissions at all.
      }
    }
    moveIntoPlace(copy, file);
  }

  private static void moveIntoPlace(Path finished, Path target) throws IOException {
    sync(finished);
    move(finished, target);
    sync(requireNonNull(target.getParent()));
  }

  /**
   * Renames in one step. Windows refuses while the file that would be replaced is open, or any file
   * in a folder that is moved. That is no failure if the open file has the same content already.
   */
  public static void move(Path from, Path to) throws IOException {
    try {
      onceFree(
          Files.isDirectory(from) ? from : to,
          () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    } catch (FileInUseException inUse) {
      if (!areAlike(from, to)) {
        throw inUse;
      }
      delete(from);
    }
  }

  private static boolean areAlike(Path one, Path other) {
    try {
      return Files.mismatch(one, other) < 0;
    } catch (IOException foldersOrUnreadable) {
      return false;
    }
  }

  /** A file that is not there is no failure. */
  public static void delete(Path file) throws IOException {
    onceFree(file, () -> Files.deleteIfExists(file));
  }

  private static void onceFree(Path path, IORunnable work) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        work.run();
        return;
      } catch (FileSystemException e) {
        if (!meansInUse(e, path)) {
          throw e;
        }
        if (tries == MOST_TRIES) {
          throw new FileInUseException(path, e);
        }
        pause(BETWEEN_TRIES);
      }
    }
  }

  /**
   * Windows words it in the user's language, and Java has no type for it. Elsewhere it is met on a
   * folder that Windows shares.
   */
  private static boolean meansInUse(FileSystemException e, Path path) {
    return isOnWindows(path)
        ? e instanceof AccessDeniedException || e.getClass() == FileSystemException.class
        : String.valueOf(e.getReason()).contains("busy");
  }

  private static boolean isOnWindows(Path path) {
    return !path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Whether a file is there with exactly these bytes. */
  public static boolean holds(Path file, byte[] bytes) {
    return holds(file, stored -> stored, bytes);
  }

  /** The same, for a file that must be decoded first. */
  public static boolean holds(
      Path file, IOFunction<InputStream, InputStream> decoder, byte[] bytes) {
    try (InputStream stored = Files.newInputStream(file);
        InputStream copy = decoder.apply(stored)) {
      return IOUtils.contentEquals(copy, new ByteArrayInputStream(bytes));
    } catch (IOException absentOrUnreadable) {
      return false;
    }
  }

  /**
   * A zip's member, failing at its end if it does not match its checksum. The zip libraries do not
   * look.
   */
  public static InputStream verified(InputStream member, long checksum) {
    return new CheckedInputStream(member, new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != checksum) {
          throw new ZipException("checksum");
        }
        return count;
      }
    };
  }

  /** Waits for another process to finish with a file. */
  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  public static void deleteTree(Path root) throws IOException {
    onceFree(root, () -> FileSystemUtils.deleteRecursively(root));
  }
}
