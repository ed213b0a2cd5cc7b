package dev.rayic.store;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.FileStamp;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.IOUtils;

/** Every input that a run has read, under its SHA-256. A large file is kept compressed. */
public final class Archive {
  private static final int COMPRESSED_FROM_BYTES = 4 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private final HomeFolder home;

  public Archive(HomeFolder home) {
    this.home = home;
  }

  private boolean holds(String hash) {
    return Files.isRegularFile(path(hash));
  }

  public FileStamp stamp(String hash) {
    return FileStamp.of(path(hash));
  }

  /** A copy that is there already is compared with these bytes, and replaced if it is damaged. */
  public void put(String hash, byte[] bytes) {
    try {
      if (!DurableFiles.holds(path(hash), bytes) && !holdsCompressed(hash, bytes)) {
        DurableFiles.writeWhole(
            path(hash),
            bytes.length < COMPRESSED_FROM_BYTES ? bytes : compress(bytes),
            home.archiveScratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean holdsCompressed(String hash, byte[] bytes) {
    try (InputStream file = Files.newInputStream(path(hash));
        InputStream copy = new GZIPInputStream(file, BUFFER_BYTES)) {
      return IOUtils.contentEquals(copy, new ByteArrayInputStream(bytes));
    } catch (IOException absentOrDamaged) {
      return false;
    }
  }

  private static byte[] compress(byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream(bytes.length / 3);
    try (OutputStream out = new QuickGzip(compressed)) {
      out.write(bytes);
    }
    return compressed.toByteArray();
  }

  /** Empty if the file is gone, or no longer has its hash. */
  public Optional<byte[]> get(String hash) {
    if (!holds(hash)) {
      return Optional.empty();
    }
    try {
      byte[] stored = Files.readAllBytes(path(hash));
      // An input may be a gzip file itself, so only the hash tells whether the copy was compressed
      // here.
      return Sha256.of(stored).equals(hash)
          ? Optional.of(stored)
          : uncompress(stored).filter(bytes -> Sha256.of(bytes).equals(hash));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<byte[]> uncompress(byte[] stored) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored), BUFFER_BYTES)) {
      return Optional.of(in.readAllBytes());
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  public Path path(String hash) {
    return home.archive().resolve(hash.substring(0, 2)).resolve(hash);
  }

  /** The fastest level leaves a third of a CSV file, in a fraction of the default's time. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
