package dev.rayic.correction;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An investor's subscription, or a redemption if its units are negative.
 *
 * @param shareClass may be empty in a fund that has one class
 * @param dealtPrice absent if it was dealt at the first price that stood for its day
 */
public record Order(
    String investor,
    String shareClass,
    BigDecimal units,
    @Nullable BigDecimal dealtPrice,
    Origin origin) {}
