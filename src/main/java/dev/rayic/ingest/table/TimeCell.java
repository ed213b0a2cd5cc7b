package dev.rayic.ingest.table;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day as 17:40, 17:40:05, 17.40, 5:40 PM, or Excel's fraction of a day. */
final class TimeCell {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}[ T]+)?(\\d{1,2})[:.]([0-5]\\d)(?:[:.]([0-5]\\d)(?:\\.\\d+)?)?[ \\u202F]?(AM|PM)?");
  private static final int SECONDS_IN_DAY = 86_400;

  private TimeCell() {}

  static Optional<LocalTime> read(String cell) {
    if (cell.matches(Grid.TYPED + "(0|[2-8]\\d{4})\\.\\d+|0[.,]\\d{3,}")) {
      double fraction = Double.parseDouble(cell.replace(Grid.TYPED, ' ').replace(',', '.')) % 1;
      return Optional.of(
          LocalTime.ofSecondOfDay(
              Math.min(SECONDS_IN_DAY - 1, Math.round(fraction * SECONDS_IN_DAY))));
    }
    Matcher parts = CLOCK.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(parts.group(1));
    if (hour > (parts.group(4) == null ? 23 : 12)) {
      return Optional.empty();
    }
    hour =
        parts.group(4) == null
            ? hour
            : hour % 12 + (parts.group(4).equalsIgnoreCase("PM") ? 12 : 0);
    return Optional.of(
        LocalTime.of(
            hour,
            Integer.parseInt(parts.group(2)),
            parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3))));
  }
}
