package dev.rayic.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.report.NumberFormatter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.regex.Pattern;

/** XML as UTF-8 bytes, until it is written out. */
final class XmlBuffer {
  /** Excel reads such a sequence as one character, unless its first mark is itself escaped. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private static final int LONGEST_CHARACTER = "&quot;".length();

  private byte[] bytes = new byte[256];
  private int size;

  static byte[] tag(String markup) {
    return markup.getBytes(UTF_8);
  }

  static String escape(String words) {
    XmlBuffer xml = new XmlBuffer().words(words);
    return new String(xml.bytes, 0, xml.size, UTF_8);
  }

  XmlBuffer put(byte[] markup) {
    makeRoom(markup.length);
    System.arraycopy(markup, 0, bytes, size, markup.length);
    size += markup.length;
    return this;
  }

  void insert(int at, byte[] markup) {
    makeRoom(markup.length);
    System.arraycopy(bytes, at, bytes, at + markup.length, size - at);
    System.arraycopy(markup, 0, bytes, at, markup.length);
    size += markup.length;
  }

  /** {@code units} / 10^{@code scale}. */
  XmlBuffer number(long units, int scale) {
    makeRoom(NumberFormatter.LONGEST);
    size = NumberFormatter.write(units, scale, bytes, size);
    return this;
  }

  /** Characters that XML cannot hold are left out. */
  XmlBuffer words(String words) {
    String safe =
        words.indexOf('_') < 0 ? words : LIKE_AN_ESCAPE.matcher(words).replaceAll("_x005F_");
    int length = safe.length();
    makeRoom(length * LONGEST_CHARACTER);
    for (int at = 0; at < length; at++) {
      char c = safe.charAt(at);
      if (c >= ' ' && c < 0x80 && c != '<' && c != '>' && c != '&' && c != '"') {
        bytes[size++] = (byte) c;
      } else {
        int point = safe.codePointAt(at);
        other(point);
        at += Character.charCount(point) - 1;
      }
    }
    return this;
  }

  private void other(int point) {
    if (point < 0x80) {
      put(
          tag(
              switch (point) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> "&quot;";
                case '\t', '\n', '\r' -> "&#" + point + ";";
                default -> "";
              }));
    } else if (point < 0xD800 || (point >= 0xE000 && point < 0xFFFE) || point > 0xFFFF) {
      int following = point < 0x800 ? 1 : point <= 0xFFFF ? 2 : 3;
      bytes[size++] = (byte) ((0xFF80 >> following) | (point >> (6 * following)));
      for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
        bytes[size++] = (byte) (0x80 | ((point >> shift) & 0x3F));
      }
    }
  }

  private void makeRoom(int length) {
    if (size + length > bytes.length) {
      grow(length);
    }
  }

  /** It stands apart so that the quick compiler inlines the test above. */
  private void grow(int length) {
    bytes = Arrays.copyOf(bytes, 2 * (size + length));
  }

  int size() {
    return size;
  }

  void writeTo(OutputStream out, int from, int to) throws IOException {
    out.write(bytes, from, to - from);
  }

  void cutTo(int length) {
    size = length;
  }
}
