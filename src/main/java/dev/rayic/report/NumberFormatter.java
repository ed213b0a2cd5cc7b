package dev.rayic.report;

import java.nio.charset.StandardCharsets;

/**
 * Writes a number that fits a long as ASCII. A market's reports have millions, and BigDecimal's own
 * way is several times slower. It serves one thread.
 */
public final class NumberFormatter {
  /** For no thousands marks. */
  public static final char UNGROUPED = 0;

  public static final int LONGEST = 32;

  private final byte[] bytes = new byte[LONGEST];
  private int start;

  /** The number is {@code units} / 10^{@code scale}. */
  public NumberFormatter set(long units, int scale, char decimal, char grouping) {
    int at = bytes.length;
    long rest = Math.abs(units);
    for (int place = -scale; rest > 0 || place <= 0; place++) {
      if (place == 0 ? scale > 0 : grouping != UNGROUPED && place > 0 && place % 3 == 0) {
        bytes[--at] = (byte) (place == 0 ? decimal : grouping);
      }
      // A tenth by multiplying, which holds for an int.
      long next = rest <= Integer.MAX_VALUE ? (rest * 0xCCCCCCCDL) >>> 35 : rest / 10;
      bytes[--at] = (byte) ('0' + (rest - next * 10));
      rest = next;
    }
    if (units < 0) {
      bytes[--at] = '-';
    }
    start = at;
    return this;
  }

  /** Gives the number of bytes copied. */
  public int copyTo(byte[] target, int at) {
    System.arraycopy(bytes, start, target, at, bytes.length - start);
    return bytes.length - start;
  }

  @Override
  public String toString() {
    return new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1);
  }
}
