package dev.rayic.schedule;

import java.time.LocalDate;

/** What the notification command is told. */
public record Notice(LocalDate date, Outcome outcome, Attempt attempt) {

  /** Only WAITING is followed by another notice for the day, unless a FAILED day is mended. */
  public enum Outcome {
    PRICED,
    WAITING,
    BLOCKED,
    FAILED,
    MISSED
  }
}
