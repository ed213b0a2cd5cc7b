package dev.rayic.ingest.workbook;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;

/** Why a workbook of any kind is refused as a whole. */
public final class WorkbookFaults {
  private WorkbookFaults() {}

  public static Refusal damaged() {
    return InputLimits.badFile(
        text("The workbook is damaged. Open it in Excel and save it again."));
  }

  public static Refusal rowTooLong() {
    return InputLimits.badFile(
        text(
            "A row holds more than {0} characters. Shorten its longest cells.",
            InputLimits.ROW_CHARS));
  }

  /** For a workbook that is held in memory whole. */
  public static Refusal tooManyCells() {
    return InputLimits.badFile(
        text(
            "The file has too many cells for its format. Open it in Excel, and save it as .xlsx."));
  }

  /** Every kind of workbook but .xlsx is held in memory whole. */
  public static void refuseIfTooLarge(FileContent content) {
    if (content.size() > InputLimits.bytes(InputLimits.XLS_MB)) {
      throw InputLimits.badFile(
          text("An .xls workbook may have at most {0} MB. Save it as .xlsx.", InputLimits.XLS_MB));
    }
  }
}
