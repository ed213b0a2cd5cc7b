package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rayic.core.StoredAs;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Movements;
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

/**
 * A section of a fund's day: a record as JSON, in gzip, whose CRC-32 is its checksum. The ledger's
 * two large sections are binary documents instead.
 */
public final class SectionDocument {
  private static final ClassValue<String> NAMES =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return requireNonNull(type.getAnnotation(StoredAs.class), () -> type + " needs @StoredAs")
              .value();
        }
      };

  private SectionDocument() {}

  public static String name(Class<? extends Record> type) {
    return NAMES.get(type);
  }

  /** Each section's document by its name. A fund has one section of a name. */
  public static Map<String, byte[]> encodeAll(List<Record> sections) {
    return sections.isEmpty()
        ? Map.of()
        : sections.stream()
            .collect(toMap(section -> name(section.getClass()), SectionDocument::encode));
  }

  public static byte[] encode(Record section) {
    if (section instanceof ClosingBooks books) {
      return ClosingBooksDocument.encode(books);
    }
    if (section instanceof Movements day) {
      return MovementsDocument.encode(day);
    }
    ByteArrayOutputStream document = new ByteArrayOutputStream();
    try (OutputStream gzip = new QuickGzip(document)) {
      gzip.write(SectionJson.write(section));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return document.toByteArray();
  }

  public static <T extends Record> T decode(byte[] document, Class<T> type) {
    if (isJson(document)) {
      return SectionJson.read(json(document), type);
    }
    return type.cast(
        type == ClosingBooks.class
            ? ClosingBooksDocument.decode(document)
            : MovementsDocument.decode(document));
  }

  /** Gives the document back, and fails if it is damaged. */
  public static byte[] intact(byte[] document) {
    if (isJson(document)) {
      json(document);
    } else {
      DocumentReader.versioned(document);
    }
    return document;
  }

  /** No binary document starts as gzip does, since its version would be negative. */
  private static boolean isJson(byte[] document) {
    return document[0] == (byte) GZIPInputStream.GZIP_MAGIC;
  }

  private static byte[] json(byte[] document) {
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
