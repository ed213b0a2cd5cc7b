package dev.rayic.revision;

import dev.rayic.core.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * A person's decision on one exact revision. It is never edited: a change of mind is a later
 * decision.
 *
 * @param warnings those that were open when it was made
 */
public record Approval(
    LocalDate date,
    String fund,
    int revision,
    boolean approved,
    Instant at,
    String by,
    String comment,
    List<Text> warnings) {}
