package dev.rayic.ledger;

import dev.rayic.core.Origin;
import java.math.BigDecimal;

/**
 * A subscription as it was booked, or a redemption if its units and its amount are negative.
 *
 * @param price in the currency of its class
 */
public record DealtOrder(
    String investor,
    String shareClass,
    BigDecimal units,
    BigDecimal price,
    String currency,
    BigDecimal amount,
    Origin origin) {}
