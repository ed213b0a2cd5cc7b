package dev.rayic.batch;

import dev.rayic.market.Source;
import java.time.LocalDate;
import java.util.Set;

/**
 * What the user asked of a run.
 *
 * @param funds keys; empty for every fund in the books
 * @param reason empty if none was given
 */
public record RunRequest(
    LocalDate date,
    Set<String> funds,
    boolean halfDay,
    String reason,
    Set<Source> allowedMissing) {}
