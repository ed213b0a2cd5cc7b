package dev.rayic.revision;

import dev.rayic.market.Source;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;

/** Who ran a day, when, why and how. */
public record RunRecord(
    LocalDate date,
    LocalDate priceDate,
    Instant at,
    String by,
    String reason,
    String programVersion,
    boolean halfDay,
    Set<Source> allowedMissing,
    boolean approvalRequired) {}
