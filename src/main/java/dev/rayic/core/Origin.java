package dev.rayic.core;

import static dev.rayic.core.Text.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a value was read.
 *
 * @param file its path in the data folder; a member of an archive follows the archive and a "!"
 * @param sheet empty unless the file is a workbook with several
 * @param row from 1, or 0 for the whole file or sheet
 */
public record Origin(String file, String sheet, int row) implements Comparable<Origin> {
  public static final Origin NONE = new Origin("", "", 0);

  private static final Pattern BEFORE_SHEET = Pattern.compile("(?i)\\.(?!zip!|gz!)\\w+!(?=.)");

  /** The whole of a {@link #place}. */
  public static Origin of(String place) {
    return of(place, 0);
  }

  public static Origin of(String place, int row) {
    Matcher end = place.indexOf('!') < 0 ? null : BEFORE_SHEET.matcher(place);
    return end != null && end.find()
        ? new Origin(place.substring(0, end.end() - 1), place.substring(end.end()), row)
        : new Origin(place, "", row);
  }

  public Origin atRow(int other) {
    return new Origin(file, sheet, other);
  }

  public boolean isOnSheetOf(Origin other) {
    return file.equals(other.file) && sheet.equals(other.sheet);
  }

  /** The file and the sheet as they are shown and stored, such as "defter.xlsx!Portföy". */
  public String place() {
    return sheet.isEmpty() ? file : file + "!" + sheet;
  }

  public Text describe() {
    return row == 0 ? Text.verbatim(place()) : text("common.file-and-row", place(), row);
  }

  @Override
  public int compareTo(Origin other) {
    return isOnSheetOf(other) ? Integer.compare(row, other.row) : place().compareTo(other.place());
  }

  /** The row that a text of {@link #describe} names. */
  public static Optional<Origin> describedBy(Text words) {
    return words.id().equals("common.file-and-row")
        ? Optional.of(
            of(
                words.values().get(0).toString(),
                Integer.parseInt(words.values().get(1).toString())))
        : Optional.empty();
  }
}
