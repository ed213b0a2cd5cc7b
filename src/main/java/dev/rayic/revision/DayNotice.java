package dev.rayic.revision;

import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.List;

/**
 * What people are told of a day, by whichever channel.
 *
 * @param exitCode the one that the run command would give
 * @param blocked the funds that still have no price
 * @param newWarnings how many of the day's warnings they have not been told of before
 */
public record DayNotice(
    LocalDate date,
    Outcome outcome,
    List<Text> lines,
    int exitCode,
    List<String> blocked,
    int newWarnings) {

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

  /**
   * The notify command, and e-mail. Each has its own copy of a notice until it has delivered it.
   */
  public enum Channel {
    COMMAND,
    MAIL
  }

  public static DayNotice released(LocalDate date, List<Text> lines) {
    return new DayNotice(date, Outcome.RELEASED, lines, 0, List.of(), 0);
  }

  public boolean isRelease() {
    return outcome == Outcome.RELEASED;
  }
}
