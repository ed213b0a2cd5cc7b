package dev.rayic.schedule;

import dev.rayic.core.Text;
import dev.rayic.revision.DayNotice;
import java.time.LocalDate;
import java.util.List;

/**
 * How one try at a day ended.
 *
 * @param blocked the funds that still have no price
 * @param summary what the console would have shown
 */
public record DayAttempt(int exitCode, List<String> blocked, String summary) {
  DayAttempt adding(String lines) {
    return new DayAttempt(exitCode, blocked, summary + lines);
  }

  public DayNotice notice(LocalDate date, DayNotice.Outcome outcome, int newWarnings) {
    return new DayNotice(
        date,
        outcome,
        summary.lines().map(Text::verbatim).toList(),
        exitCode,
        blocked,
        newWarnings);
  }
}
