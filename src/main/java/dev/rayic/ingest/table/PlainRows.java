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
  private static final int SHARED_BITS = 15;
  private static final int LONGEST_SHARED = 24;

  private final String[] shared = new String[1 << SHARED_BITS];
  private final byte[] bytes;
  private final Charset charset;
  private final byte separator;

  /**
   * Each column's last cell and where it began, since a fund's code or a date fills many rows on
   * end.
   */
  private String[] cells = new String[16];

  private int[] starts = new int[16];
  private int[] lengths = new int[16];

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
        int end = cellEnd(at);
        if (end - rowStart > InputLimits.ROW_CHARS) {
          throw CsvGrid.rowTooLong();
        }
        take(count++, at, end - at);
        at = end + 1;
      } while (at <= bytes.length && bytes[at - 1] == separator);
      at += at < bytes.length && bytes[at - 1] == '\r' && bytes[at] == '\n' ? 1 : 0;
      String[] row = new String[count];
      System.arraycopy(cells, 0, row, 0, count);
      if (!visitor.visit(++number, row)) {
        return;
      }
    }
  }

  private int cellEnd(int from) {
    byte[] text = bytes;
    int end = from;
    while (end < text.length && text[end] != separator && text[end] != '\n' && text[end] != '\r') {
      end++;
    }
    return end;
  }

  private void take(int column, int start, int length) {
    if (column == cells.length) {
      cells = Arrays.copyOf(cells, 2 * column);
      starts = Arrays.copyOf(starts, 2 * column);
      lengths = Arrays.copyOf(lengths, 2 * column);
    }
    if (cells[column] != null
        && lengths[column] == length
        && repeats(starts[column], start, length)) {
      return;
    }
    cells[column] = cell(start, length);
    starts[column] = start;
    lengths[column] = length;
  }

  /**
   * A code comes back in many rows. Sharing its string saves making it, and hashing it wherever it
   * is looked up.
   */
  private String cell(int start, int length) {
    if (length == 0 || bytes[start] <= '9' || length > LONGEST_SHARED) {
      return decode(start, length);
    }
    int hash = 0;
    for (int i = start; i < start + length; i++) {
      hash = hash * 131 + bytes[i];
    }
    int slot = (hash * 0x9E3779B9) >>> (Integer.SIZE - SHARED_BITS);
    String known = shared[slot];
    boolean same = known != null && known.length() == length;
    for (int i = 0; same && i < length; i++) {
      same = known.charAt(i) == bytes[start + i];
    }
    if (!same) {
      shared[slot] = decode(start, length);
    }
    return shared[slot];
  }

  private String decode(int start, int length) {
    String cell = new String(bytes, start, length, charset);
    boolean bare =
        length == 0
            || (cell.length() == length && bytes[start] > ' ' && bytes[start + length - 1] > ' ');
    return bare ? cell : cell.replace("\uFEFF", "").strip();
  }

  private boolean repeats(int earlier, int start, int length) {
    for (int i = length - 1; i >= 0; i--) {
      if (bytes[earlier + i] != bytes[start + i]) {
        return false;
      }
    }
    return true;
  }
}
