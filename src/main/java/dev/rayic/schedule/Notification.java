package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.report.Language;
import java.time.LocalDate;

/**
 * What the notification command is told.
 *
 * @param newWarnings how many of the day's warnings it has not been told of before
 * @param head of the chain of hashes, or empty
 */
public record Notification(
    LocalDate date, Outcome outcome, DayAttempt attempt, int newWarnings, String head) {
  public Notification(LocalDate date, Outcome outcome, DayAttempt attempt, int newWarnings) {
    this(date, outcome, attempt, newWarnings, "");
  }

  /** The summary ends with it too, so that a mail of that alone keeps it. */
  public Notification withHead(String hash, Language language) {
    return new Notification(
        date,
        outcome,
        attempt.adding(language.say(text("app.head-of-chain", hash)) + "\n"),
        newWarnings,
        hash);
  }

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
