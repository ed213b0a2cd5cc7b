package dev.rayic.fund;

import java.math.BigDecimal;

/**
 * What the books themselves say that a lot is worth (Toplam Değer). It is a control, and enters no
 * price.
 *
 * @param row the lot's {@link Position#row}
 * @param currency empty if the books do not say
 * @param quantity as it is written
 * @param growth what a deal returns for 1 of principal; 1 for anything else
 */
public record LedgerValue(
    int row, BigDecimal value, String currency, BigDecimal quantity, double growth) {}
