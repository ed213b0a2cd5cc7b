package dev.rayic.report;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Writes a number that fits a long as ASCII. A market's reports have millions, and BigDecimal's own
 * way is several times slower.
 */
public final class NumberFormatter {
  public static final int LONGEST = 32;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> power * 10).limit(19).toArray();
  private static final byte[] PAIRS =
      IntStream.range(100, 200)
          .mapToObj(number -> String.valueOf(number).substring(1))
          .collect(Collectors.joining())
          .getBytes(StandardCharsets.ISO_8859_1);

  private NumberFormatter() {}

  static String plain(long units, int scale) {
    byte[] bytes = new byte[LONGEST];
    return new String(bytes, 0, write(units, scale, bytes, 0), StandardCharsets.ISO_8859_1);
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
}
