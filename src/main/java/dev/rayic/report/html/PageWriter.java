package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes a page of any length in large pieces, which a string encodes faster than the JDK's writers
 * do.
 */
final class PageWriter extends Writer {
  private static final int PIECE_CHARS = 1 << 20;

  private final OutputStream file;
  private final StringBuilder buffer;

  /** One {@code buffer} may serve page after page. */
  PageWriter(Path file, StringBuilder buffer) throws IOException {
    this.file = Files.newOutputStream(file);
    this.buffer = buffer;
    buffer.setLength(0);
  }

  @Override
  public void write(String text) throws IOException {
    buffer.append(text);
    if (buffer.length() >= PIECE_CHARS
        && !Character.isHighSurrogate(buffer.charAt(buffer.length() - 1))) {
      flush();
    }
  }

  @Override
  public void write(char[] chars, int from, int length) throws IOException {
    write(new String(chars, from, length));
  }

  @Override
  public void flush() throws IOException {
    file.write(buffer.toString().getBytes(UTF_8));
    buffer.setLength(0);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      flush();
    }
  }
}
