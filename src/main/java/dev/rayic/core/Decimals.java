package dev.rayic.core;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A growing column of decimals. Those that fit a long take no object, so millions of them cost the
 * garbage collector nothing.
 */
public final class Decimals {

  private long[] digits;
  private byte[] scales;
  private final Map<Integer, BigDecimal> large = new HashMap<>(0);
  private int size;

  public Decimals(int capacity) {
    digits = new long[Math.max(1, capacity)];
    scales = new byte[digits.length];
  }

  public void add(BigDecimal number) {
    if (size == digits.length) {
      digits = Arrays.copyOf(digits, 2 * size);
      scales = Arrays.copyOf(scales, 2 * size);
    }
    if (Money.fitsLong(number)) {
      digits[size] = Money.unscaled(number);
      scales[size] = (byte) number.scale();
    } else {
      scales[size] = -1;
      large.put(size, number);
    }
    size++;
  }

  public BigDecimal get(int index) {
    return scales[index] < 0
        ? requireNonNull(large.get(index))
        : BigDecimal.valueOf(digits[index], scales[index]);
  }
}
