package dev.rayic.nav;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The unit price of a share class in its own currency. Its units are absent if the books give only
 * the fund's.
 */
public record ClassPrice(
    String name, String currency, @Nullable BigDecimal units, BigDecimal unitPrice) {}
