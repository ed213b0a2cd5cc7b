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
            ? text("table.formula-not-calculated")
            : text("table.excel-error-cell", cell));
  }

  /**
   * Refuses a number that its sheet shows as something else. {@code marked} has the marks of {@link
   * Grid}.
   */
  static void refuseIfShownOtherwise(Column column, String marked, BigDecimal value) {
    boolean amount = column.type() == Column.Type.AMOUNT;
    if (marked.indexOf(Grid.AS_DATE) >= 0) {
      throw new Refusal(Code.BAD_ROW, text("table.cell-formatted-as-date"));
    }
    if (marked.indexOf(Grid.AS_PERCENT) >= 0
        && (amount || value.abs().compareTo(HIGHEST_PERCENTAGE) > 0)) {
      throw new Refusal(Code.BAD_ROW, text("table.cell-formatted-as-percent", value));
    }
    if (marked.indexOf(Grid.MERGED) >= 0 && amount) {
      throw new Refusal(Code.BAD_ROW, text("table.merged-cell"));
    }
  }
}
