package dev.rayic.schedule;

import java.time.LocalDate;

/**
 * What the notification command is told.
 *
 * @param newWarnings how many of the day's warnings it has not been told of before
 */
public record Notification(LocalDate date, Outcome outcome, DayAttempt attempt, int newWarnings) {

  /**
   * WAITING and FAILED are tried again. WARNED follows PRICED if a later run of the day brings new
   * warnings. RELEASED says that released.csv has changed.
   */
  public enum Outcome {
    PRICED,
    WARNED,
    WAITING,
    BLOCKED,
    FAILED,
    MISSED,
    RELEASED
  }
}
