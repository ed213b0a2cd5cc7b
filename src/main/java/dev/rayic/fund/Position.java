package dev.rayic.fund;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One lot of positions.csv. The instrument is a key; the row is in the book's positions file. */
public record Position(
    String instrument,
    BigDecimal quantity,
    @Nullable LocalDate tradeDate,
    @Nullable BigDecimal tradePrice,
    int row) {}
