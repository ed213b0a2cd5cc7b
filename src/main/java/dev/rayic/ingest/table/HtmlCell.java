package dev.rayic.ingest.table;

import dev.rayic.ingest.workbook.NumberFormats;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a web page. It is a number only if the page states its value, as Excel and LibreOffice
 * do. Otherwise it is a text, and its notation is found as a CSV file's is.
 */
final class HtmlCell {
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}([-./])\\w{1,9}\\1\\d{4}(?: .*)?|\\d{4}-\\d\\d-\\d\\d(?: .*)?");
  private static final Pattern AROUND_DIGITS = Pattern.compile("(?s)(\\D*+)\\d(?:.*\\d)?(\\D*)");

  private HtmlCell() {}

  static void put(String shown, Element cell, String format, int column, RowBuilder row) {
    BigDecimal stated = stated(cell);
    if (stated != null) {
      row.number(column, stated, format.isEmpty() ? formatShownBy(shown) : format);
    } else if (shown.isEmpty() && cell.hasAttr("x:fmla") && !cell.hasAttr("x:str")) {
      row.text(column, Grid.NOT_CALCULATED);
    } else if (Workbooks.isPercent(format) && !shown.isEmpty() && !shown.contains("%")) {
      putFraction(shown, format, column, row);
    } else {
      row.text(column, shown, format.equals("@") ? "" : format);
    }
  }

  private static @Nullable BigDecimal stated(Element cell) {
    String value = cell.attr(cell.hasAttr("x:num") ? "x:num" : "sdval");
    return value.isEmpty() ? null : Workbooks.stored(value);
  }

  /** Excel shows 0.365 under a percent format as 36.5%. */
  private static void putFraction(String shown, String format, int column, RowBuilder row) {
    AmbiguousValue<BigDecimal> readings = NumberCell.read(shown);
    BigDecimal only = readings.first() != null ? readings.first() : readings.second();
    if (only == null) {
      row.text(column, shown);
    } else if (readings.isAmbiguous()) {
      // No reader takes this for a number, so its row is refused with the cell's address.
      row.text(column, shown + " × 100%");
    } else {
      row.number(column, only, format);
    }
  }

  /** With no format given, what stands around the digits tells of a currency or a percentage. */
  private static String formatShownBy(String shown) {
    if (shown.length() > 100) {
      return "";
    }
    if (DATE.matcher(shown).matches()) {
      return NumberFormats.DATE;
    }
    Matcher parts = AROUND_DIGITS.matcher(shown);
    return parts.matches()
        ? literal(parts.group(1)) + (shown.contains("%") ? "0%" : "0") + literal(parts.group(2))
        : "";
  }

  private static String literal(String words) {
    String kept = words.replaceAll("[-−+%()\"]", "").strip();
    return kept.isEmpty() ? "" : '"' + kept + '"';
  }
}
