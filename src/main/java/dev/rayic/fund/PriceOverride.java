package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;

/**
 * A price set by a board decision. It is in the instrument's currency and quoting unit, dirty for
 * debt.
 */
public record PriceOverride(
    String instrument, BigDecimal price, String reason, String decision, Origin origin) {}
