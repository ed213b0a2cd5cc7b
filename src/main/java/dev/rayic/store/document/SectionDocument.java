package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rayic.core.StoredAs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A section of a fund's day: a record as JSON, in gzip, whose CRC-32 is its checksum. */
public final class SectionDocument {
  private SectionDocument() {}

  public static String name(Class<? extends Record> type) {
    return requireNonNull(type.getAnnotation(StoredAs.class), () -> type + " needs @StoredAs")
        .value();
  }

  /** Each section's document by its name. A fund has one section of a name. */
  public static Map<String, byte[]> encodeAll(List<Record> sections) {
    return sections.isEmpty()
        ? Map.of()
        : sections.stream()
            .collect(toMap(section -> name(section.getClass()), SectionDocument::encode));
  }

  public static byte[] encode(Record section) {
    ByteArrayOutputStream document = new ByteArrayOutputStream();
    try (OutputStream gzip = new QuickGzip(document)) {
      gzip.write(SectionJson.write(section));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return document.toByteArray();
  }

  public static <T extends Record> T decode(byte[] document, Class<T> type) {
    return SectionJson.read(json(document), type);
  }

  /** It fails if the document is damaged. */
  public static byte[] json(byte[] document) {
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(document))) {
      return gzip.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
