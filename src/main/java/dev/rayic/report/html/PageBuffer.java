package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Predicate;

/**
 * A page's bytes. An explanation stands on hundreds of pages and is most of each, so it is encoded
 * only once.
 */
final class PageBuffer extends Writer {
  private static final int SHORT_CHARS = 100;

  private final IdentityHashMap<String, byte[]> encoded = new IdentityHashMap<>();
  private final Predicate<String> recurs;
  private byte[] page = new byte[1 << 18];
  private int size;

  PageBuffer(Predicate<String> recurs) {
    this.recurs = recurs;
  }

  @Override
  public void write(String text) {
    int length = text.length();
    if (length > SHORT_CHARS || !copiedAsAscii(text, length)) {
      byte[] bytes =
          length > SHORT_CHARS && recurs.test(text)
              ? encoded.computeIfAbsent(text, any -> any.getBytes(UTF_8))
              : text.getBytes(UTF_8);
      makeRoom(bytes.length);
      System.arraycopy(bytes, 0, page, size, bytes.length);
      size += bytes.length;
    }
  }

  private boolean copiedAsAscii(String text, int length) {
    makeRoom(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c > 127) {
        return false;
      }
      page[size + i] = (byte) c;
    }
    size += length;
    return true;
  }

  private void makeRoom(int more) {
    if (size + more > page.length) {
      page = Arrays.copyOf(page, 2 * (size + more));
    }
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    write(new String(chars, offset, length));
  }

  /** Leaves the buffer empty for the next page. */
  void moveTo(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(page, 0, size);
    }
    size = 0;
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
