package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One lot of positions.csv. The instrument is a key. */
public record Position(
    String instrument,
    BigDecimal quantity,
    @Nullable LocalDate tradeDate,
    @Nullable BigDecimal tradePrice,
    Origin origin) {}
