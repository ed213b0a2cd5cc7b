package dev.rayic.schedule;

import java.nio.file.Path;
import java.util.List;

/**
 * How one try at a day ended.
 *
 * @param blocked the funds that still have no price
 * @param summary what the console would have shown
 */
public record DayAttempt(int exitCode, List<String> blocked, String summary, Path reports) {
  DayAttempt adding(String lines) {
    return new DayAttempt(exitCode, blocked, summary + lines, reports);
  }
}
