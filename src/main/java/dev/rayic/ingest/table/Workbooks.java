package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.WorkbookFaults;
import dev.rayic.ingest.workbook.XmlElement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the kinds of workbook share. */
final class Workbooks {
  /** Excel keeps 15 digits, and writes 40.9441 as 40.944099999999999. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final BigDecimal DAYS_TO_1904 = BigDecimal.valueOf(DateCell.DAYS_TO_1904);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dd|d[-./ ]*m|m[-./ ]*d");

  private static final Pattern MARKS = Pattern.compile("[\\uFDD0-\\uFDEF\\uFEFF\\uFFFF]");

  private Workbooks() {}

  /** Earlier releases took a workbook that is written in markup for a text file. */
  static boolean isOne(FileContent content, NumberAndDateStyle style) {
    return content.hasSheets()
        || (content.isMarkupSheet() && style.edition().has(Correction.CELL_FORMATS));
  }

  static boolean isPercent(String format) {
    return LITERALS.matcher(format).replaceAll("").contains("%");
  }

  /** Every sheet, the hidden ones too. */
  static List<Grid> sheets(FileContent content, NumberAndDateStyle style) {
    if (content.isOldWorkbook()) {
      return new XlsWorkbook(content, style).sheets();
    }
    if (content.isXmlWorkbook()) {
      return XmlWorkbook.sheets(content, style);
    }
    if (content.isHtml()) {
      return List.of(HtmlSheet.read(content, style));
    }
    return style.edition().has(Correction.CELL_FORMATS)
        ? XlsxSheet.all(content, style)
        : FormerXlsxSheet.all(content, style);
  }

  /** A number as a cell of a {@link Grid}. */
  static String cell(
      BigDecimal number, @Nullable String format, boolean from1904, NumberAndDateStyle style) {
    if (Math.abs((long) number.scale()) > 400) {
      return "#NUM!";
    }
    String shown =
        format == null || format.isEmpty() ? "" : LITERALS.matcher(format).replaceAll("");
    if (style.edition().has(Correction.CELL_FORMATS)) {
      shown = section(shown, number.signum());
    }
    boolean percent = shown.contains("%");
    BigDecimal kept = number.round(EXCEL_DIGITS);
    // A cell that shows 45.2% holds 0.452, and every rate here is in percent.
    kept = percent ? kept.movePointRight(2) : kept;
    if (from1904 && shown.contains("y") && !style.edition().has(Correction.BOOKS_AS_KEPT)) {
      kept = kept.add(DAYS_TO_1904);
    }
    String cell = Grid.TYPED + kept.stripTrailingZeros().toPlainString();
    return style.mappings() == null
        ? cell
        : percent
            ? cell + Grid.AS_PERCENT
            : DATE_FORMAT.matcher(shown).find() ? cell + Grid.AS_DATE : cell;
  }

  /** A format may have a section for positive numbers, and one for negative ones. */
  private static String section(String format, int sign) {
    if (format.indexOf(';') < 0) {
      return format;
    }
    String[] sections = format.split(";", -1);
    int wanted = sign < 0 ? 1 : 0;
    // A section that shows no digits, such as a dash, says nothing about the number's scale.
    return sections[wanted].matches(".*[0#?].*") ? sections[wanted] : format;
  }

  /** A number as XML holds it, or null if it is none. */
  static @Nullable BigDecimal stored(String written) {
    try {
      return written.length() > InputLimits.CELL_CHARS ? null : new BigDecimal(written.strip());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** A text without the characters that a {@link Grid} keeps for its own marks. */
  static String withoutMarks(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= Grid.AS_DATE) {
        return MARKS.matcher(text).replaceAll("");
      }
    }
    return text;
  }

  /** The column of a cell's name, counted from 0. */
  static int column(String address) {
    int letters = letters(address);
    int column = 0;
    for (int i = 0; i < letters; i++) {
      column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  static int row(String address) {
    return XmlElement.count(address.substring(letters(address)));
  }

  private static int letters(String address) {
    int count = 0;
    while (count < address.length()
        && (address.charAt(count) | ' ') >= 'a'
        && (address.charAt(count) | ' ') <= 'z') {
      count++;
    }
    if (count == 0 || count > 3) {
      throw WorkbookFaults.damaged();
    }
    return count;
  }

  /** A cell's name in Excel, such as C7. */
  static String address(int column, int row) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.append(row).toString();
  }
}
