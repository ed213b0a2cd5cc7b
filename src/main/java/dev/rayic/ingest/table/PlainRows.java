package dev.rayic.ingest.table;

import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Cuts a text that has no quotation mark. With no escapes to follow, it is cut where its bytes are,
 * several times faster than by a parser.
 */
final class PlainRows {
  private static final int SHARED_BITS = 14;
  private static final int LONGEST_SHARED = 2 * Long.BYTES;
  private static final int DATE_LENGTH = 10;

  private final byte[] bytes;
  private final Charset charset;
  private final byte separator;

  /**
   * A code or a date comes back in many rows. Sharing its string saves making it, and hashing it
   * wherever it is looked up.
   */
  private final String[] shared = new String[1 << SHARED_BITS];

  /** The bytes of each shared string, as two numbers. */
  private final long[] sharedBytes = new long[2 << SHARED_BITS];

  private String[] cells = new String[16];

  /**
   * The last name that was too long to share, and where its bytes are. A history repeats it row
   * after row.
   */
  private String lastName = "";

  private int lastNameStart;
  private int lastNameEnd;

  PlainRows(FileContent content, char separator) {
    this.bytes = content.bytes();
    this.charset = content.charset();
    this.separator = (byte) separator;
  }

  void scan(Grid.Visitor visitor) {
    int number = 0;
    for (int at = 0; at < bytes.length; ) {
      int rowStart = at;
      int count = 0;
      do {
        at = take(count++, at, rowStart) + 1;
      } while (at <= bytes.length && bytes[at - 1] == separator);
      at += at < bytes.length && bytes[at - 1] == '\r' && bytes[at] == '\n' ? 1 : 0;
      String[] row = new String[count];
      System.arraycopy(cells, 0, row, 0, count);
      if (!visitor.visit(++number, row)) {
        return;
      }
    }
  }

  /** Takes a column's cell, and gives the place where it ends. */
  private int take(int column, int start, int rowStart) {
    byte[] text = bytes;
    byte stop = separator;
    long high = 0;
    long low = 0;
    int end = start;
    for (; end < text.length; end++) {
      byte next = text[end];
      if (next == stop || next == '\n' || next == '\r') {
        break;
      }
      high = high << Byte.SIZE | low >>> (Long.SIZE - Byte.SIZE);
      low = low << Byte.SIZE | (next & 0xff);
    }
    if (end - rowStart > InputLimits.ROW_CHARS) {
      throw CsvGrid.rowTooLong();
    }
    if (column == cells.length) {
      cells = Arrays.copyOf(cells, 2 * column);
    }
    int length = end - start;
    boolean recurs =
        length <= 2 || length == DATE_LENGTH || (text[start] > '9' && length <= LONGEST_SHARED);
    cells[column] =
        recurs
            ? shared(high, low, start, length)
            : text[start] > '9' ? name(start, end) : decode(start, length);
    return end;
  }

  /** The text has no zero byte, so the two numbers tell a cell from any other. */
  private String shared(long high, long low, int start, int length) {
    int slot = (int) (((low + 31 * high) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SHARED_BITS));
    if (sharedBytes[2 * slot] != high || sharedBytes[2 * slot + 1] != low || shared[slot] == null) {
      sharedBytes[2 * slot] = high;
      sharedBytes[2 * slot + 1] = low;
      shared[slot] = decode(start, length);
    }
    return shared[slot];
  }

  private String name(int start, int end) {
    if (!Arrays.equals(bytes, start, end, bytes, lastNameStart, lastNameEnd)) {
      lastName = decode(start, end - start);
      lastNameStart = start;
      lastNameEnd = end;
    }
    return lastName;
  }

  private String decode(int start, int length) {
    String cell = new String(bytes, start, length, charset);
    boolean bare =
        length == 0
            || (cell.length() == length && bytes[start] > ' ' && bytes[start + length - 1] > ' ');
    return bare ? cell : cell.replace("\uFEFF", "").strip();
  }
}
