package dev.rayic.store;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.FileStamp;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;

/** Every input that a run has read, under its SHA-256. A large file is kept compressed. */
public final class Archive {
  private static final int COMPRESSED_FROM_BYTES = 4 << 20;

  /** More than any input may have. */
  private static final int LARGEST_BYTES = 128 << 20;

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
      Path copy = path(hash);
      if (DurableFiles.holds(copy, bytes)
          || DurableFiles.holds(copy, Archive::uncompressing, bytes)) {
        return;
      }
      if (bytes.length < COMPRESSED_FROM_BYTES) {
        DurableFiles.writeWhole(copy, bytes, home.archiveScratch());
      } else {
        DurableFiles.writeWhole(copy, file -> compress(bytes, file), home.archiveScratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream uncompressing(InputStream stored) throws IOException {
    return new GZIPInputStream(stored, BUFFER_BYTES);
  }

  private static void compress(byte[] bytes, OutputStream file) throws IOException {
    try (OutputStream out = new QuickGzip(file)) {
      // The garbage collector must wait for each call of zlib, so each is short.
      IOUtils.writeChunked(bytes, out);
    }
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
    try (InputStream in = uncompressing(new ByteArrayInputStream(stored))) {
      // The last four bytes state the size.
      int size =
          ByteBuffer.wrap(stored)
              .order(ByteOrder.LITTLE_ENDIAN)
              .getInt(stored.length - Integer.BYTES);
      return Optional.of(read(in, size));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Reading to the end with no size would take twice the memory. */
  static byte[] read(InputStream in, long size) throws IOException {
    if (size < 0 || size > LARGEST_BYTES) {
      throw new ZipException("a size of " + size);
    }
    byte[] bytes = new byte[(int) size];
    if (in.readNBytes(bytes, 0, bytes.length) < size || in.read() >= 0) {
      throw new ZipException("not of its stated size");
    }
    return bytes;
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
