package dev.rayic.schedule;

import java.time.LocalDate;

/** What the notification command is told. */
public record Notification(LocalDate date, Outcome outcome, DayAttempt attempt) {

  /** Only WAITING is followed by another notice for the day, unless a FAILED day is mended. */
  public enum Outcome {
    PRICED,
    WAITING,
    BLOCKED,
    FAILED,
    MISSED
  }
}
