package dev.rayic.core;

import static dev.rayic.core.Text.text;

import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A span of the day in Istanbul time, with both ends included. */
public record TimeWindow(LocalTime from, LocalTime to) {
  public static final TimeWindow WHOLE_DAY = new TimeWindow(LocalTime.MIN, LocalTime.MAX);

  public static Setting<TimeWindow> setting(String name, String standard) {
    return new Setting<>(name, parse(standard), TimeWindow::parse);
  }

  private static TimeWindow parse(String written) {
    Matcher ends =
        Pattern.compile("(([01]\\d|2[0-3]):[0-5]\\d) ?[-–] ?(([01]\\d|2[0-3]):[0-5]\\d)")
            .matcher(written);
    if (!ends.matches() || ends.group(1).compareTo(ends.group(3)) > 0) {
      throw Setting.expected(text("common.expected-time-span"));
    }
    return new TimeWindow(LocalTime.parse(ends.group(1)), LocalTime.parse(ends.group(3)));
  }

  public boolean holds(LocalTime time) {
    return !time.isBefore(from) && !time.isAfter(to);
  }

  /** From midnight to this window's end. */
  public TimeWindow upToEnd() {
    return new TimeWindow(LocalTime.MIN, to);
  }

  @Override
  public String toString() {
    return from + "–" + to;
  }
}
