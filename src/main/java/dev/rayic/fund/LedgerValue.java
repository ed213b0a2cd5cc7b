package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;

/**
 * What the books themselves say that a lot is worth (Toplam Değer). It is a control, and enters no
 * price.
 *
 * @param origin the lot's
 * @param currency empty if the books do not say
 * @param quantity as it is written
 * @param growth what a deal returns for 1 of principal; 1 for anything else
 */
public record LedgerValue(
    Origin origin, BigDecimal value, String currency, BigDecimal quantity, double growth) {}
