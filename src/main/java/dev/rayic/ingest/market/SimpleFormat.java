package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;

/** A table with a date column and a key column. */
abstract class SimpleFormat implements TableFormat {
  private final Class<? extends Observation> topic;
  private final Column date;
  private final Column key;
  private final Layout layout;

  SimpleFormat(Class<? extends Observation> topic, Column date, Column key, Layout layout) {
    this.topic = topic;
    this.date = date;
    this.key = key;
    this.layout = layout;
  }

  @Override
  public final Layout layout() {
    return layout;
  }

  @Override
  public final Class<? extends Observation> topic() {
    return topic;
  }

  @Override
  public LocalDate date(Row row) {
    return row.date(date);
  }

  @Override
  public String owner(Row row) {
    return row.owner(key);
  }

  /** For a file with no date inside. */
  static LocalDate namedDate(Row row, String example) {
    LocalDate date = row.table().style().namedDate();
    if (date == null) {
      throw InputLimits.badFile(text("market.file-name-needs-date", example));
    }
    return date;
  }
}
