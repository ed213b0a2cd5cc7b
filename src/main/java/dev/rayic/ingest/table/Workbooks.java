package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the two kinds of Excel workbook share. */
final class Workbooks {
  /** Excel keeps 15 digits, and writes 40.9441 as 40.944099999999999. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final BigDecimal DAYS_TO_1904 = BigDecimal.valueOf(DateCell.DAYS_TO_1904);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dd|d[-./ ]*m|m[-./ ]*d");

  private Workbooks() {}

  /** Every sheet, the hidden ones too. */
  static List<Grid> sheets(FileContent content, NumberAndDateStyle style) {
    return content.isOldWorkbook()
        ? new XlsWorkbook(content, style).sheets()
        : XlsxSheet.all(content, style);
  }

  /** A number as a cell of a {@link Grid}. */
  static String cell(
      BigDecimal number, @Nullable String format, boolean from1904, NumberAndDateStyle style) {
    if (Math.abs((long) number.scale()) > 400) {
      return "#NUM!";
    }
    String shown = format == null ? "" : LITERALS.matcher(format).replaceAll("");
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

  /** A format as {@link Grid#numberFormat} gives it. */
  static String stated(@Nullable String format) {
    return format == null || format.equalsIgnoreCase("General") ? "" : format;
  }

  static Refusal damaged() {
    return InputLimits.badFile(
        text("The workbook is damaged. Open it in Excel and save it again."));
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
