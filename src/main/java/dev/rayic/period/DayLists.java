package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Names days in a note. */
final class DayLists {

  private static final int MOST_LISTED = 12;

  private DayLists() {}

  /** Each day if there are few, and otherwise each unbroken run by its ends. */
  static Text of(List<LocalDate> days, BusinessCalendar calendar) {
    List<Text> parts = new ArrayList<>();
    for (int first = 0, last = 0; first < days.size(); first = ++last) {
      while (days.size() > MOST_LISTED
          && last + 1 < days.size()
          && calendar.next(days.get(last)).equals(days.get(last + 1))) {
        last++;
      }
      parts.add(
          first == last
              ? text("{0}", days.get(first))
              : text("{0} – {1}", days.get(first), days.get(last)));
    }
    Text listed =
        parts.stream()
            .limit(MOST_LISTED)
            .reduce((one, next) -> text("{0}, {1}", one, next))
            .orElse(Text.verbatim(""));
    return parts.size() > MOST_LISTED
        ? text("period.and-more-to", listed, days.get(days.size() - 1))
        : listed;
  }
}
