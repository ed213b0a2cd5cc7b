package dev.rayic.ingest.file;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Refusal;
import dev.rayic.io.DurableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Opens zip and gzip files within the limits. A member is measured before any memory is set aside
 * for it.
 */
public final class CompressedFiles {
  private interface Opener {
    InputStream open() throws IOException;
  }

  private static final long LARGE_BYTES = InputLimits.bytes(16);
  private static final Object ONE_LARGE_AT_A_TIME = new Object();

  private long unpacked;
  private int entries;

  private CompressedFiles() {}

  /**
   * Gives each plain file or workbook with its path inside the archive, which is "" for the file
   * itself.
   */
  public static void unpack(FileContent content, BiConsumer<String, FileContent> member) {
    new CompressedFiles().unpack("", content, 0, member);
  }

  /** A workbook is a zip too, and is held to the same limits before it is parsed. */
  public static void checkWorkbook(FileContent workbook) {
    CompressedFiles archives = new CompressedFiles();
    archives.eachMember(workbook, (name, opener) -> archives.measure(opener));
  }

  /** Streams one part of a workbook that has passed {@link #checkWorkbook}, if it has that part. */
  public static void readMember(FileContent workbook, String name, Consumer<InputStream> read) {
    new CompressedFiles()
        .eachMember(
            workbook,
            (member, opener) -> {
              if (member.equals(name)) {
                try (InputStream in = opener.open()) {
                  read.accept(in);
                } catch (IOException e) {
                  throw damaged();
                }
              }
            });
  }

  public static List<String> memberNames(FileContent archive) {
    List<String> names = new ArrayList<>();
    new CompressedFiles().eachMember(archive, (name, opener) -> names.add(name));
    return names;
  }

  private void unpack(
      String path, FileContent content, int depth, BiConsumer<String, FileContent> member) {
    if (!content.isGzip() && (!content.isZip() || content.isWorkbook())) {
      member.accept(path, content);
    } else if (depth == InputLimits.ARCHIVE_DEPTH) {
      throw InputLimits.badFile(text("table.archive-nested-too-deep", InputLimits.ARCHIVE_DEPTH));
    } else if (content.isGzip()) {
      read(
          () -> new GZIPInputStream(content.stream()),
          inner -> unpack(path, inner, depth + 1, member));
    } else {
      eachMember(
          content,
          (name, opener) -> {
            if (!name.startsWith("__MACOSX/") && !Inputs.nameOf(name).startsWith(".")) {
              read(opener, inner -> unpack(path + "!" + name, inner, depth + 1, member));
            }
          });
    }
  }

  private void eachMember(FileContent content, BiConsumer<String, Opener> member) {
    // The library keeps every entry in memory, so they are counted before it opens the zip.
    if (entries + content.zipEntries() > InputLimits.ARCHIVE_ENTRIES) {
      throw tooManyFiles();
    }
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(content.bytes()))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (++entries > InputLimits.ARCHIVE_ENTRIES) {
          throw tooManyFiles();
        }
        if (!entry.isDirectory()) {
          member.accept(
              entry.getName(),
              () -> DurableFiles.verified(zip.getInputStream(entry), entry.getCrc()));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private void read(Opener opener, Consumer<FileContent> use) {
    int size = measure(opener);
    // Files are read on several threads, and a small heap has room for one large member.
    synchronized (size > LARGE_BYTES ? ONE_LARGE_AT_A_TIME : this) {
      use.accept(read(opener, size));
    }
  }

  private static FileContent read(Opener opener, int size) {
    byte[] bytes = new byte[size];
    try (InputStream in = opener.open()) {
      in.readNBytes(bytes, 0, bytes.length);
      return new FileContent(bytes);
    } catch (IOException e) {
      throw damaged();
    }
  }

  private int measure(Opener opener) {
    byte[] buffer = new byte[64 * 1024];
    int size = 0;
    try (InputStream in = opener.open()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        unpacked += count;
        if (size > InputLimits.bytes(InputLimits.FILE_MB)
            || unpacked > InputLimits.bytes(InputLimits.UNPACKED_MB)) {
          throw InputLimits.badFile(
              text("table.archive-too-large", InputLimits.FILE_MB, InputLimits.UNPACKED_MB));
        }
      }
      return size;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private static Refusal damaged() {
    return InputLimits.badFile(text("table.archive-damaged"));
  }

  private static Refusal tooManyFiles() {
    return InputLimits.badFile(text("table.archive-too-many-files", InputLimits.ARCHIVE_ENTRIES));
  }
}
