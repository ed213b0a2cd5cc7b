package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.SetupException;
import dev.rayic.market.Source;
import java.time.LocalDate;
import java.util.Set;

/**
 * What the user asked of a run.
 *
 * @param funds keys; empty for every fund in the books
 * @param reason empty if none was given
 * @param accepted warnings to let through, though they are set to block
 * @param afresh whether to drop what earlier runs of the day have let through
 */
public record RunRequest(
    LocalDate date,
    Set<String> funds,
    boolean halfDay,
    String reason,
    Set<Source> allowedMissing,
    Set<Code> accepted,
    Trigger trigger,
    boolean afresh) {
  public RunRequest(
      LocalDate date,
      Set<String> funds,
      boolean halfDay,
      String reason,
      Set<Source> allowedMissing,
      Set<Code> accepted,
      Trigger trigger) {
    this(date, funds, halfDay, reason, allowedMissing, accepted, trigger, false);
  }

  /** Who asked. The scheduler leaves alone the funds that have their price. */
  public enum Trigger {
    USER,
    SCHEDULER_BEFORE_CUT_OFF,
    SCHEDULER_AFTER_CUT_OFF
  }

  public static RunRequest scheduled(LocalDate date, boolean beforeCutOff) {
    return new RunRequest(
        date,
        Set.of(),
        false,
        "",
        Set.of(),
        Set.of(),
        beforeCutOff ? Trigger.SCHEDULER_BEFORE_CUT_OFF : Trigger.SCHEDULER_AFTER_CUT_OFF);
  }

  /** Passing over a source or a check goes on record, and so needs a reason. */
  public RunRequest withItsReason() {
    if (reason.isBlank() && !(allowedMissing.isEmpty() && accepted.isEmpty())) {
      throw new SetupException(text("app.options-need-reason"));
    }
    return this;
  }

  public boolean leavesPriced() {
    return trigger != Trigger.USER;
  }

  /** Until the cut-off, a half day's file that is not there may only be late. */
  boolean waitsForSources() {
    return trigger == Trigger.SCHEDULER_BEFORE_CUT_OFF;
  }

  public RunRequest asHalfDay() {
    return new RunRequest(date, funds, true, reason, allowedMissing, accepted, trigger, afresh);
  }
}
