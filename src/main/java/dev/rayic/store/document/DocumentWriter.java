package dev.rayic.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a document. Whole numbers take as few bytes as they need. */
final class DocumentWriter {
  /** docs/stored-format.md says what each version added. */
  static final int VERSION = 4;

  private byte[] bytes;
  private int size;

  DocumentWriter(int capacity) {
    bytes = new byte[capacity];
  }

  /** Starts a document that is kept for good. {@link #sealed} ends it. */
  static DocumentWriter versioned(int capacity) {
    return new DocumentWriter(capacity).whole(VERSION);
  }

  byte[] sealed() {
    return Checksum.append(bytes, size);
  }

  int size() {
    return size;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void room(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more));
    }
  }

  DocumentWriter raw(byte[] more, int length) {
    room(length);
    System.arraycopy(more, 0, bytes, size, length);
    size += length;
    return this;
  }

  DocumentWriter append(DocumentWriter other) {
    return raw(other.bytes, other.size);
  }

  DocumentWriter whole(long value) {
    room(10);
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  DocumentWriter flag(boolean value) {
    return whole(value ? 1 : 0);
  }

  DocumentWriter block(byte[] value) {
    return whole(value.length).raw(value, value.length);
  }

  DocumentWriter string(String value) {
    return value.isEmpty() ? whole(0) : block(value.getBytes(UTF_8));
  }

  DocumentWriter date(@Nullable LocalDate value) {
    return whole(value == null ? DocumentReader.NO_DATE : value.toEpochDay());
  }

  DocumentWriter real(@Nullable Double value) {
    return value == null ? flag(false) : flag(true).whole(Double.doubleToLongBits(value));
  }

  /** To two decimals. Whatever is not finite is read as NaN. */
  DocumentWriter hundredths(double value) {
    return whole(Math.abs(value) < 1e16 ? 2 * Math.round(value * 100) : 1);
  }

  /** A tag holds the scale, and whether the digits are absent, fit a long, or follow as bytes. */
  DocumentWriter decimal(@Nullable BigDecimal value) {
    if (value == null) {
      return whole(0);
    }
    return value.precision() <= 18
        ? whole(value.scale() * 4L + 1).whole(Money.unscaled(value))
        : whole(value.scale() * 4L + 2).block(value.unscaledValue().toByteArray());
  }

  <T> DocumentWriter list(Collection<T> items, Consumer<T> write) {
    whole(items.size());
    items.forEach(write);
    return this;
  }
}
