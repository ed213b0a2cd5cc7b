package dev.rayic.ingest.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Excel writes a character that XML would lose as a code: a carriage return is _x000D_. */
public final class EscapedText {
  private static final Pattern ANY = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern CONTROL = Pattern.compile("_x(00[01]\\p{XDigit})_");

  private EscapedText() {}

  /** A text of an .xlsx workbook, as Excel shows it. */
  public static String decode(String text) {
    return decode(text, ANY);
  }

  /** A text of any other file, in which a program that copied it from a workbook left its codes. */
  public static String decodeControls(String text) {
    return decode(text, CONTROL);
  }

  private static String decode(String text, Pattern codes) {
    return text.contains("_x")
        ? codes
            .matcher(text)
            .replaceAll(
                code -> Matcher.quoteReplacement(shown((char) Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private static String shown(char c) {
    return c < ' ' && c != '\t' && c != '\n' && c != '\r' ? "" : String.valueOf(c);
  }
}
