package dev.rayic.ingest.setup;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** calendar.csv: the days that are not ordinary. */
public final class CalendarReader {
  private static final Column KIND = Column.words("kind", "tür");
  static final Layout LAYOUT = Layout.of(Columns.DATE, KIND);

  private CalendarReader() {}

  public static BusinessCalendar read(Inputs inputs, Settings input) {
    Map<LocalDate, BusinessCalendar.DayKind> days = new HashMap<>();
    ConfigTables.read(
        inputs,
        "calendar",
        input,
        LAYOUT,
        row ->
            days.put(row.date(Columns.DATE), row.constant(KIND, BusinessCalendar.DayKind.class)));
    return new BusinessCalendar(days);
  }
}
