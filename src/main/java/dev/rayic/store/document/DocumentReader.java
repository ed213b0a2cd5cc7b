package dev.rayic.store.document;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link DocumentWriter} wrote. */
final class DocumentReader {
  static final long NO_DATE = -1_000_000;

  /** The dates from 2000 on that have been read. A history repeats each of them for every key. */
  private static final @Nullable LocalDate[] DATES = new LocalDate[1 << 15];

  private static final long FIRST_SHARED_DAY = LocalDate.of(2000, 1, 1).toEpochDay();

  private final byte[] bytes;
  private int at;
  private int version = DocumentWriter.VERSION;

  DocumentReader(byte[] bytes, int at) {
    this.bytes = bytes;
    this.at = at;
  }

  /**
   * Opens a document that starts with its version, unless it is damaged or a later release wrote
   * it.
   */
  static DocumentReader versioned(byte[] bytes) {
    DocumentReader in = new DocumentReader(bytes, 0);
    int version = in.count();
    if (version != 1 && !Checksum.matches(bytes)) {
      throw new IllegalArgumentException("The document does not match its checksum");
    }
    if (version > DocumentWriter.VERSION) {
      throw new SetupException(text("app.database-from-later-release"));
    }
    in.version = version;
    return in;
  }

  int version() {
    return version;
  }

  int position() {
    return at;
  }

  long whole() {
    long raw = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      raw |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (raw >>> 1) ^ -(raw & 1);
      }
    }
  }

  int count() {
    return (int) whole();
  }

  boolean flag() {
    return whole() != 0;
  }

  byte[] block() {
    int length = count();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  /** Reads past a block, comparing it with another. */
  int compareBlock(byte[] other) {
    int length = count();
    int start = at;
    at += length;
    for (int i = 0; i < Math.min(length, other.length); i++) {
      if (bytes[start + i] != other[i]) {
        return bytes[start + i] - other[i];
      }
    }
    return length - other.length;
  }

  String string() {
    int length = count();
    at += length;
    return length == 0 ? "" : new String(bytes, at - length, length, UTF_8);
  }

  @Nullable LocalDate optionalDate() {
    long day = whole();
    return day == NO_DATE ? null : dateOf(day);
  }

  /** Two threads may each make the same date, which does no harm. */
  static LocalDate dateOf(long epochDay) {
    long place = epochDay - FIRST_SHARED_DAY;
    if (place < 0 || place >= DATES.length) {
      return LocalDate.ofEpochDay(epochDay);
    }
    LocalDate date = DATES[(int) place];
    if (date == null) {
      date = LocalDate.ofEpochDay(epochDay);
      DATES[(int) place] = date;
    }
    return date;
  }

  LocalDate date() {
    return requireNonNull(optionalDate());
  }

  @Nullable Double optionalReal() {
    return flag() ? Double.longBitsToDouble(whole()) : null;
  }

  double real() {
    return requireNonNull(optionalReal());
  }

  double hundredths() {
    long doubled = whole();
    return doubled == 1 ? Double.NaN : doubled / 200.0;
  }

  @Nullable BigDecimal optionalDecimal() {
    long tag = whole();
    int scale = (int) (tag >> 2);
    return switch ((int) (tag & 3)) {
      case 0 -> null;
      case 1 -> BigDecimal.valueOf(whole(), scale);
      default -> new BigDecimal(new BigInteger(block()), scale);
    };
  }

  BigDecimal decimal() {
    return requireNonNull(optionalDecimal());
  }

  <T> List<T> list(Supplier<T> read) {
    int size = count();
    List<T> items = new ArrayList<>(Math.min(size, bytes.length));
    for (int i = 0; i < size; i++) {
      items.add(read.get());
    }
    return items;
  }
}
