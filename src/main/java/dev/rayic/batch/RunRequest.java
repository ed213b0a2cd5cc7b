package dev.rayic.batch;

import dev.rayic.core.Code;
import dev.rayic.market.Source;
import java.time.LocalDate;
import java.util.Set;

/**
 * What the user asked of a run.
 *
 * @param funds keys; empty for every fund in the books
 * @param reason empty if none was given
 * @param accepted warnings to let through, though they are set to block
 * @param leavePriced whether funds that have their price already are left alone, as the scheduler
 *     asks
 */
public record RunRequest(
    LocalDate date,
    Set<String> funds,
    boolean halfDay,
    String reason,
    Set<Source> allowedMissing,
    Set<Code> accepted,
    boolean leavePriced) {

  public static RunRequest scheduled(LocalDate date) {
    return new RunRequest(date, Set.of(), false, "", Set.of(), Set.of(), true);
  }

  public RunRequest asHalfDay() {
    return new RunRequest(date, funds, true, reason, allowedMissing, accepted, leavePriced);
  }
}
