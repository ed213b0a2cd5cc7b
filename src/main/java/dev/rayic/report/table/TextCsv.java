package dev.rayic.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;

/** A CSV file of cells that are text already, such as a user's own. */
public final class TextCsv {
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d[\\d.,]*");

  private TextCsv() {}

  public static byte[] of(List<List<String>> rows) {
    CsvBuffer out = new CsvBuffer();
    for (List<String> row : rows) {
      for (String cell : row) {
        // It is no formula, and an apostrophe would stop it being a number.
        if (SIGNED_NUMBER.matcher(cell).matches()) {
          out.put(((cell.contains(",") ? '"' + cell + '"' : cell) + ",").getBytes(UTF_8));
        } else {
          out.words(cell);
        }
      }
      out.end();
    }
    return out.toBytes();
  }
}
