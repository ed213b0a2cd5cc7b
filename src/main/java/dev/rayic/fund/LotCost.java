package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;

/**
 * What the books say that a lot has cost. It enters no price.
 *
 * @param perUnit whether the figure is a price, and not the lot's whole cost in lira
 */
public record LotCost(Origin origin, BigDecimal figure, boolean perUnit) {}
