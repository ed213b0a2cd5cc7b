package dev.rayic.store.document;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The CRC-32C that ends a stored document: four bytes, the highest first, over all the bytes before
 * them.
 */
public final class Checksum {
  private Checksum() {}

  public static byte[] append(byte[] content) {
    return append(content, content.length);
  }

  static byte[] append(byte[] content, int length) {
    return ByteBuffer.wrap(Arrays.copyOf(content, length + Integer.BYTES))
        .putInt(length, of(content, length))
        .array();
  }

  public static boolean matches(byte[] document) {
    int length = document.length - Integer.BYTES;
    return length > 0 && ByteBuffer.wrap(document).getInt(length) == of(document, length);
  }

  private static int of(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
