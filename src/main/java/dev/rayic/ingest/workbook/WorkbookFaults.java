package dev.rayic.ingest.workbook;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;

/** Why a workbook of any kind is refused as a whole. */
public final class WorkbookFaults {
  private WorkbookFaults() {}

  public static Refusal damaged() {
    return InputLimits.badFile(text("table.workbook-damaged"));
  }

  public static Refusal rowTooLong() {
    return InputLimits.badFile(text("table.row-too-long", InputLimits.ROW_CHARS));
  }

  /** For a workbook that is held in memory whole. */
  public static Refusal tooManyCells() {
    return InputLimits.badFile(text("table.too-many-cells"));
  }

  /** Every kind of workbook but .xlsx is held in memory whole. */
  public static void refuseIfTooLarge(FileContent content) {
    if (content.size() > InputLimits.bytes(InputLimits.XLS_MB)) {
      throw InputLimits.badFile(text("table.xls-too-large", InputLimits.XLS_MB));
    }
  }

  public static Refusal tooManyTexts() {
    return InputLimits.badFile(text("table.workbook-too-many-texts", InputLimits.WORKBOOK_TEXTS));
  }

  static Refusal textsTooLarge() {
    return InputLimits.badFile(
        text("table.workbook-texts-too-large", InputLimits.WORKBOOK_TEXTS_MB));
  }
}
