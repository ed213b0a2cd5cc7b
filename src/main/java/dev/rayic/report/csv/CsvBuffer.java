package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Money;
import dev.rayic.report.NumberFormatter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a CSV report, until they are written out. A market's report has millions of numbers, so
 * they are written straight into bytes.
 */
final class CsvBuffer {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private static final byte[] EMPTY = {};
  private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

  private byte[] buffer = new byte[1 << 12];
  private int size;

  /**
   * Cells joined by commas. Text that a spreadsheet would run as a formula gets an apostrophe
   * before it.
   */
  static byte[] encode(@Nullable Object... values) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      row.append(i == 0 ? "" : ",").append(quoted(values[i]));
    }
    return row.toString().getBytes(UTF_8);
  }

  private static String quoted(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    String cell = value == null ? "" : value.toString();
    if (value instanceof Number || value instanceof LocalDate || cell.isEmpty()) {
      return cell;
    }
    if (isBare(cell)) {
      return cell;
    }
    String safe = FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    // Excel under a Turkish locale cuts at semicolons, so what follows one starts a cell too.
    return FORMAT.format(
        safe.indexOf(';') < 0 ? safe : safe.replaceAll(";(\\s*\"?[=+\\-@])", ";'$1"));
  }

  /** Most codes need neither quotation marks nor a guard. */
  private static boolean isBare(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (!(c >= 'A' && c <= 'z') && !(c >= '.' && c <= '9') && !(c == '-' && i > 0)) {
        return false;
      }
    }
    return true;
  }

  void row(@Nullable Object... values) {
    cell(encode(values)).end();
  }

  /** One or more cells that are encoded already. */
  CsvBuffer cell(byte[] encoded) {
    makeRoom(encoded.length);
    System.arraycopy(encoded, 0, buffer, size, encoded.length);
    size += encoded.length;
    buffer[size++] = ',';
    return this;
  }

  CsvBuffer cell(@Nullable BigDecimal number) {
    if (number == null) {
      return cell(EMPTY);
    }
    return Money.fitsLong(number)
        ? scaled(Money.unscaled(number), number.scale())
        : cell(encode(number));
  }

  /** Empty unless it is finite. */
  CsvBuffer cell(double number, int decimals) {
    double units = number * POWERS[decimals];
    return Math.abs(units) < 1e18
        ? scaled(Math.round(units), decimals)
        : cell(PortfolioRows.atMost(decimals, number));
  }

  /**
   * Writes a figure from a rough count of its last decimal's units, unless that is so near a half
   * that only exact arithmetic can round it.
   */
  boolean roundedCell(double units, int scale) {
    boolean clear = Money.roundsSafely(units);
    if (clear) {
      scaled((long) Math.rint(units), scale);
    }
    return clear;
  }

  private CsvBuffer scaled(long units, int scale) {
    makeRoom(NumberFormatter.LONGEST);
    size = NumberFormatter.write(units, scale, buffer, size);
    buffer[size++] = ',';
    return this;
  }

  private void makeRoom(int length) {
    if (size + length >= buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (size + length));
    }
  }

  void end() {
    buffer[size - 1] = '\n';
  }

  void drainTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
  }
}
