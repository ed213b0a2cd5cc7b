package dev.rayic.ingest.workbook;

import java.util.Locale;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The number formats that a workbook may use without spelling them out. General is empty. */
public final class NumberFormats {
  public static final String DATE = "yyyy-mm-dd";

  private static final int LOCAL_CURRENCY = 8;

  private NumberFormats() {}

  /** Those of a currency have a dollar sign here, though Excel shows the computer's own. */
  public static String builtIn(int id) {
    String code = BuiltinFormats.getBuiltinFormat(id);
    return code == null || code.startsWith("reserved") ? "" : of(code);
  }

  /** A code as a workbook spells it out. */
  public static String of(String code) {
    return code.equalsIgnoreCase("General") ? "" : code;
  }

  /** A code, or one of the names that Excel's web pages and 2003 XML have for some. */
  public static String named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "general number", "yes/no", "true/false", "on/off" -> "";
      case "general date", "long date", "medium date", "short date" -> DATE;
      case "long time", "medium time", "short time" -> "hh:mm:ss";
      case "currency" -> builtIn(LOCAL_CURRENCY);
      case "standard" -> "#,##0.00";
      case "euro currency" -> "[$€-2] #,##0.00";
      case "fixed" -> "0.00";
      case "percent" -> "0.00%";
      case "scientific" -> "0.00E+00";
      default -> of(name);
    };
  }
}
