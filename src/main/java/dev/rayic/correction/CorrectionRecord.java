package dev.rayic.correction;

import java.time.Instant;
import java.time.LocalDate;

/**
 * A correction as it is on record. It is never edited.
 *
 * @param from the first day that was valued again
 * @param ordersFile the name of the file of orders, or empty
 * @param ordersHash what the archive keeps that file under, or empty
 */
public record CorrectionRecord(
    int number,
    LocalDate from,
    LocalDate to,
    Instant at,
    String by,
    String reason,
    String ordersFile,
    String ordersHash,
    Assessment assessment) {}
