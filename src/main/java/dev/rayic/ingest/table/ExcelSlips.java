package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** What Excel does to a cell behind its user's back. */
final class ExcelSlips {
  /** Excel's errors, in English and in Turkish. */
  private static final Pattern ERROR_CELL =
      Pattern.compile("#(N/A|YOK|NO-CACHED-VALUE|#+|[\\p{L}/0]+[!?])");

  /** A rate that was typed as 45.5 and then formatted as a percentage shows 4550%. */
  private static final BigDecimal HIGHEST_PERCENTAGE = BigDecimal.valueOf(300);

  private ExcelSlips() {}

  /** What to do about a cell that holds a formula's error in place of a value. */
  static Optional<Text> error(String cell) {
    if (!ERROR_CELL.matcher(cell).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        cell.equals(Grid.NOT_CALCULATED)
            ? text(
                "The cell holds a formula that has never been calculated. Open the workbook in Excel, and save it.")
            : text("The cell holds Excel's error {0}. Mend its formula, or type the value.", cell));
  }

  /**
   * Refuses a number that its sheet shows as something else. {@code marked} has the marks of {@link
   * Grid}.
   */
  static void refuseIfShownOtherwise(Column column, String marked, BigDecimal value) {
    boolean amount = column.type() == Column.Type.AMOUNT;
    if (marked.indexOf(Grid.AS_DATE) >= 0) {
      throw new Refusal(
          Code.BAD_ROW,
          text(
              "The cell is formatted as a date, so Excel may have changed what was typed. Format it as a number, and type it again."));
    }
    if (marked.indexOf(Grid.AS_PERCENT) >= 0
        && (amount || value.abs().compareTo(HIGHEST_PERCENTAGE) > 0)) {
      throw new Refusal(
          Code.BAD_ROW,
          text(
              "The cell is formatted as a percentage, and shows {0}%. Format it as a number, and check its value.",
              value));
    }
    if (marked.indexOf(Grid.MERGED) >= 0 && amount) {
      throw new Refusal(
          Code.BAD_ROW,
          text(
              "The cell is merged with the row above, so its amount would count twice. Unmerge it, and give each row its own."));
    }
  }
}
