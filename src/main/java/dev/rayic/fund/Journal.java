package dev.rayic.fund;

import dev.rayic.core.Finding;
import java.util.List;
import java.util.stream.Stream;

/**
 * One fund's part of the day's journal. A fund with no row had a quiet day.
 *
 * @param faults what is wrong with its rows; they block only a fund that is carried
 */
public record Journal(List<JournalRow> rows, List<Finding> faults) {

  public static final Journal QUIET = new Journal(List.of(), List.of());

  public Journal {
    rows = List.copyOf(rows);
    faults = List.copyOf(faults);
  }

  public boolean isQuiet() {
    return rows.isEmpty() && faults.isEmpty();
  }

  public <T extends JournalRow> Stream<T> rows(Class<T> type) {
    return rows.stream().filter(type::isInstance).map(type::cast);
  }
}
