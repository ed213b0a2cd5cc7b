package dev.rayic.fund;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One lot of positions.csv. The instrument is a key; {@link Book#origin} says where the row is. */
public record Position(
    String instrument,
    BigDecimal quantity,
    @Nullable LocalDate tradeDate,
    @Nullable BigDecimal tradePrice,
    int row) {
  /** More rows than any table has. */
  public static final int ROWS_APART = 10_000_000;
}
