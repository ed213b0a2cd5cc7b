package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** File operations that must survive a crash. */
public final class Disk {
  private Disk() {}

  /** Makes a file's content, or a folder's entries, durable. */
  public static void sync(Path path) throws IOException {
    if (Files.isDirectory(path)
        && !path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return; // Windows cannot open a folder.
    }
    try (FileChannel channel =
        FileChannel.open(
            path, Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** The file appears whole or not at all. */
  public static void writeWhole(Path target, byte[] bytes, Path scratch) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(target.getParent()));
    Path partial = Files.createDirectories(scratch).resolve(UUID.randomUUID() + ".part");
    try {
      Files.write(partial, bytes);
      sync(partial);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      sync(folder);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  public static void deleteTree(Path root) throws IOException {
    org.springframework.util.FileSystemUtils.deleteRecursively(root);
  }
}
