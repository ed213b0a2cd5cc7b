package dev.rayic.report;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Writes a number that fits a long as ASCII. A market's reports have millions, and BigDecimal's own
 * way is several times slower. It serves one thread.
 */
public final class NumberFormatter {
  /** For no thousands marks. */
  public static final char UNGROUPED = 0;

  public static final int LONGEST = 32;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> power * 10).limit(19).toArray();
  private static final byte[] PAIRS =
      IntStream.range(100, 200)
          .mapToObj(number -> String.valueOf(number).substring(1))
          .collect(Collectors.joining())
          .getBytes(StandardCharsets.ISO_8859_1);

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

  /**
   * Writes {@code units} / 10^{@code scale} with a point and no thousands marks, two digits at a
   * time. It gives the place after the number.
   */
  public static int write(long units, int scale, byte[] target, int from) {
    int first = from;
    if (units < 0) {
      target[first++] = '-';
    }
    long rest = Math.abs(units);
    int digits = scale + 1;
    while (digits < POWERS.length && rest >= POWERS[digits]) {
      digits++;
    }
    int at = first + digits;
    for (; at - first >= 2; at -= 2) {
      // A hundredth by multiplying, which holds for an int.
      long next = rest <= Integer.MAX_VALUE ? (rest * 0x51EB851FL) >>> 37 : rest / 100;
      int pair = 2 * (int) (rest - next * 100);
      target[at - 2] = PAIRS[pair];
      target[at - 1] = PAIRS[pair + 1];
      rest = next;
    }
    if (at > first) {
      target[first] = (byte) ('0' + rest);
    }
    int end = first + digits;
    if (scale == 0) {
      return end;
    }
    for (at = end; at > end - scale; at--) {
      target[at] = target[at - 1];
    }
    target[at] = '.';
    return end + 1;
  }

  @Override
  public String toString() {
    return new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1);
  }
}
