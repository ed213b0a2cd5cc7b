package dev.rayic.ingest.file;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.io.FileStamp;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Input files on disk. Nothing here writes. */
public final class Folders implements Inputs {
  public static final String SETTINGS_NAME = "rayic.yml";

  /** Hidden files, Excel's lock files, and downloads that are not finished. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "(?i)(\\.|~\\$).*|thumbs\\.db|desktop\\.ini|.*\\.(part|tmp|crdownload|filepart)");

  private static final int DEEPEST = 20;
  private static final int PIECE_BYTES = 1 << 18;

  private final Map<String, FileStamp> seen = new ConcurrentHashMap<>();
  private final Path data;
  private final Path config;
  private final @Nullable Path userSettings;

  public Folders(Path data, Path config, @Nullable Path userSettings) {
    this.data = data;
    this.config = config;
    this.userSettings = userSettings == null ? null : userSettings.toAbsolutePath();
  }

  public Path locate(String path) {
    if (userSettings != null && path.startsWith(USER_CONFIG)) {
      String name = path.substring(USER_CONFIG.length());
      return name.equals(SETTINGS_NAME) ? userSettings : userSettings.resolveSibling(name);
    }
    return path.startsWith(CONFIG)
        ? config.resolve(path.substring(CONFIG.length()))
        : data.resolve(path);
  }

  @Override
  public List<String> list(String folder) {
    List<String> files = files(folder, 1);
    // The file given with --config goes by one name, whatever it is called on disk.
    return userSettings != null && folder.equals(USER_CONFIG)
        ? Stream.concat(files.stream(), Stream.of(USER_CONFIG + SETTINGS_NAME))
            .distinct()
            .sorted()
            .toList()
        : files;
  }

  @Override
  public List<String> walk(String folder) {
    return files(folder, DEEPEST);
  }

  private List<String> files(String folder, int depth) {
    Path root = locate(folder);
    if (!Files.isDirectory(root) || (folder.startsWith(USER_CONFIG) && userSettings == null)) {
      return List.of();
    }
    try (Stream<Path> found =
        Files.find(
            root,
            depth,
            (path, attributes) -> attributes.isRegularFile() || attributes.isSymbolicLink(),
            FileVisitOption.FOLLOW_LINKS)) {
      return found
          .map(path -> root.relativize(path).toString().replace(File.separatorChar, '/'))
          .filter(
              path ->
                  !IGNORED.matcher(Inputs.nameOf(path)).matches()
                      && !path.startsWith(".")
                      && !path.contains("/."))
          .map(path -> folder + path)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new SetupException(text("table.folder-not-listable", root, e.toString()));
    }
  }

  @Override
  public byte[] read(String path) {
    seen.putIfAbsent(path, stamp(path));
    return read(locate(path), path);
  }

  /**
   * The files read so far that have changed since. It first waits until the newest has been left
   * alone for a while.
   */
  public List<String> changed(Duration settling, Consumer<Duration> pause) {
    Instant newest =
        seen.values().stream()
            .map(FileStamp::changed)
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH);
    Duration left = settling.minus(Duration.between(newest, Instant.now()));
    if (!left.isNegative()) {
      // A file server's clock may be ahead of ours.
      pause.accept(left.compareTo(settling) < 0 ? left : settling);
    }
    return seen.entrySet().stream()
        .filter(file -> !file.getValue().equals(stamp(file.getKey())))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** The same folders, with no memory of what has been read. */
  public Folders afresh() {
    return new Folders(data, config, userSettings);
  }

  public void forget() {
    seen.clear();
  }

  /** {@code path} is its name in messages. */
  public static byte[] read(Path file, String path) {
    try {
      if (Files.size(file) > InputLimits.bytes(InputLimits.FILE_MB)) {
        throw new Refusal(
            Code.BAD_FILE, text("common.file-too-large", InputLimits.FILE_MB), Origin.of(path));
      }
      try (InputStream in = Files.newInputStream(file)) {
        return readSized(in, Files.size(file));
      }
    } catch (NoSuchFileException e) {
      throw new Refusal(Code.BAD_FILE, text("table.no-such-file"), Origin.of(path));
    } catch (IOException e) {
      throw new Refusal(
          Code.BAD_FILE,
          text("common.file-unreadable", e.getClass().getSimpleName()),
          Origin.of(path));
    }
  }

  /** Reads to the end, with one copy in memory if it has the size that is expected. */
  public static byte[] readSized(InputStream in, long expected) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(expected)];
    int size = 0;
    // Java reads through a native buffer as large as the request, and then keeps that buffer.
    for (int count = 1; count > 0 && size < bytes.length; size += count) {
      count = in.readNBytes(bytes, size, Math.min(PIECE_BYTES, bytes.length - size));
    }
    // A pipe has no size, and a file may still be growing.
    byte[] rest = in.readAllBytes();
    return size == bytes.length && rest.length == 0
        ? bytes
        : ByteBuffer.allocate(size + rest.length).put(bytes, 0, size).put(rest).array();
  }

  public FileStamp stamp(String path) {
    return FileStamp.of(locate(path));
  }
}
