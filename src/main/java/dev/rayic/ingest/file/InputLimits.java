package dev.rayic.ingest.file;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import java.math.BigDecimal;

/**
 * Bounds on input, far above real use, so that a wrong file is refused quickly and in little
 * memory.
 */
public final class InputLimits {
  public static final int FILE_MB = 100;
  public static final int UNPACKED_MB = 1000;
  public static final int YAML_MB = 16;
  public static final int XLS_MB = 24;
  public static final int ARCHIVE_DEPTH = 3;
  public static final int ARCHIVE_ENTRIES = 10_000;
  public static final int ROWS = 5_000_000;
  public static final int FAULTY_CODES = 50_000;
  public static final int UNKNOWN_FUNDS = 5_000;
  public static final int WORKBOOK_TEXTS = 1_000_000;
  public static final int WORKBOOK_TEXTS_MB = 48;
  public static final int YAML_VALUES = 500_000;
  public static final int YAML_VALUES_WRITTEN_OUT = 2_000_000;
  public static final int YAML_DEPTH = 20;
  public static final int ROW_CHARS = 200_000;
  public static final int CELL_CHARS = 2_000;
  public static final int CODE_CHARS = 100;
  public static final int DIGITS = 30;
  public static final int EXPONENT = 20;

  private InputLimits() {}

  public static long bytes(int megabytes) {
    return megabytes * 1024L * 1024;
  }

  public static Refusal badFile(Text message) {
    return new Refusal(Code.BAD_FILE, message);
  }

  /** Whether a number is short enough to compute with. */
  public static boolean holds(BigDecimal number) {
    return number.precision() <= DIGITS
        && number.scale() <= DIGITS
        && number.precision() - number.scale() <= EXPONENT;
  }
}
