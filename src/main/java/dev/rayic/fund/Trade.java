package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row of trades.csv. A sale has a negative quantity.
 *
 * @param amount what was paid or received, costs included, in the instrument's currency
 */
public record Trade(
    String instrument,
    BigDecimal quantity,
    BigDecimal price,
    @Nullable BigDecimal amount,
    Origin origin) {}
