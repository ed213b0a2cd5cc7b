package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** One CSV report. */
final class CsvFile implements Closeable {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;

  CsvFile(Path folder, String name, String header) throws IOException {
    out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(folder.resolve(name)), UTF_8), 1 << 16);
    out.write(header + "\n");
  }

  /**
   * Cells joined by commas. Text that a spreadsheet would run as a formula gets an apostrophe
   * before it.
   */
  static String cells(@Nullable Object... values) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      row.append(i == 0 ? "" : ",").append(cell(values[i]));
    }
    return row.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    String cell = value == null ? "" : value.toString();
    if (value instanceof Number || value instanceof LocalDate || cell.isEmpty()) {
      return cell;
    }
    // Excel under a Turkish locale cuts at semicolons, so what follows one starts a cell too.
    String safe = (FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell);
    return FORMAT.format(
        safe.indexOf(';') < 0 ? safe : safe.replaceAll(";(\\s*\"?[=+\\-@])", ";'$1"));
  }

  void row(@Nullable Object... values) throws IOException {
    out.write(cells(values));
    out.write('\n');
  }

  /** Whole rows that are formatted already. */
  void rows(CharSequence formatted) throws IOException {
    out.append(formatted);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
