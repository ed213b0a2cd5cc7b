package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date as ISO, with points (always day-first), with slashes or dashes (either order), or as
 * Excel's day number.
 */
final class DateCell {
  private static final String TIME = "(?:[ T]+\\d{1,2}:\\d\\d.*)?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})" + TIME);
  private static final Pattern SERIAL = Pattern.compile("([2-8]\\d{4})(?:[.,]\\d+)?");
  private static final Pattern NAMED_MONTH =
      Pattern.compile("(\\d{1,2})[- ](\\p{L}{3,9})[- ](\\d{4})");
  private static final List<String> MONTHS =
      List.of(
          "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec", "oca",
          "sub", "mar", "nis", "may", "haz", "tem", "agu", "eyl", "eki", "kas", "ara");
  private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);

  static final int DAYS_TO_1904 = 1462;

  private DateCell() {}

  /** The same in a workbook that counts its days from 1904, whatever the cell's format. */
  static AmbiguousValue<LocalDate> read(String written, boolean from1904) {
    AmbiguousValue<LocalDate> readings = read(written);
    return from1904 && readings.first() != null && SERIAL.matcher(Grid.plain(written)).matches()
        ? AmbiguousValue.plain(readings.first().plusDays(DAYS_TO_1904))
        : readings;
  }

  /** The first reading is day-first, the second month-first. */
  static AmbiguousValue<LocalDate> read(String written) {
    String cell = written.charAt(0) == Grid.TYPED ? written.substring(1) : written;
    for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
      Matcher parts = form.matcher(cell);
      if (parts.matches()) {
        return AmbiguousValue.plain(of(parts.group(1), parts.group(2), parts.group(3)));
      }
    }
    Matcher parts = YEAR_LAST.matcher(cell);
    if (parts.matches()) {
      LocalDate dayFirst = of(parts.group(4), parts.group(3), parts.group(1));
      return parts.group(2).equals(".")
          ? AmbiguousValue.plain(dayFirst)
          : new AmbiguousValue<>(dayFirst, of(parts.group(4), parts.group(1), parts.group(3)));
    }
    parts = NAMED_MONTH.matcher(cell);
    if (parts.matches()) {
      int month = MONTHS.indexOf(Names.fold(parts.group(2).substring(0, 3)));
      return AmbiguousValue.plain(
          month < 0 ? null : of(parts.group(3), String.valueOf(month % 12 + 1), parts.group(1)));
    }
    parts = SERIAL.matcher(cell);
    return AmbiguousValue.plain(
        parts.matches() ? EXCEL_DAY_ZERO.plusDays(Integer.parseInt(parts.group(1))) : null);
  }

  static @Nullable LocalDate of(String year, String month, String day) {
    try {
      LocalDate date =
          LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
      return date.getYear() >= 1900 && date.getYear() <= 2200 ? date : null;
    } catch (DateTimeException e) {
      return null;
    }
  }
}
