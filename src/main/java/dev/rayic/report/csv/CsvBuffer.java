package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Money;
import dev.rayic.report.NumberFormatter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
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

  private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

  private byte[] buffer = new byte[128];
  private int size;

  /**
   * Cells joined by commas. Text that a spreadsheet would run as a formula gets an apostrophe
   * before it.
   */
  static byte[] encode(@Nullable Object... values) {
    CsvBuffer cells = new CsvBuffer().cells(values);
    return Arrays.copyOf(cells.buffer, cells.size - 1);
  }

  void row(@Nullable Object... values) {
    cells(values).end();
  }

  CsvBuffer cells(@Nullable Object... values) {
    for (Object value : values) {
      if (value instanceof BigDecimal number) {
        cell(number);
      } else if (value instanceof Number) {
        cell(value.toString().getBytes(UTF_8));
      } else {
        cell(value == null ? "" : value.toString());
      }
    }
    return this;
  }

  /** Most codes and dates need neither quotation marks nor a guard, and are copied as they are. */
  CsvBuffer cell(String text) {
    int length = text.length();
    makeRoom(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (!(c >= 'A' && c <= 'z') && !(c >= '.' && c <= '9') && !(c == '-' && i > 0)) {
        return cell(quoted(text).getBytes(UTF_8));
      }
      buffer[size + i] = (byte) c;
    }
    size += length;
    buffer[size++] = ',';
    return this;
  }

  private static String quoted(String cell) {
    String safe = FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    // Excel under a Turkish locale cuts at semicolons, so what follows one starts a cell too.
    return FORMAT.format(
        safe.indexOf(';') < 0 ? safe : safe.replaceAll(";(\\s*\"?[=+\\-@])", ";'$1"));
  }

  /** One or more cells that are encoded already. */
  CsvBuffer cell(byte[] encoded) {
    part(encoded, 0, encoded.length);
    buffer[size++] = ',';
    return this;
  }

  /** A stretch of what {@link #toBytes} gave, which has its commas. */
  CsvBuffer part(byte[] encoded, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(encoded, from, buffer, size, to - from);
    size += to - from;
    return this;
  }

  int size() {
    return size;
  }

  CsvBuffer cell(@Nullable BigDecimal number) {
    if (number == null) {
      return cell("");
    }
    return Money.fitsLong(number)
        ? scaled(Money.unscaled(number), number.scale())
        : cell(number.toPlainString().getBytes(UTF_8));
  }

  /** Empty unless it is finite. */
  CsvBuffer cell(double number, int decimals) {
    double units = number * POWERS[decimals];
    if (Math.abs(units) < 1e18) {
      return scaled(Math.round(units), decimals);
    }
    return Double.isFinite(number) ? cell(PortfolioRows.atMost(decimals, number)) : cell("");
  }

  /**
   * Writes a figure from a rough count of its last decimal's units, unless that is so near a half
   * that only exact arithmetic can round it.
   */
  boolean roundedCell(double units, int scale) {
    long nearest = Money.nearest(units);
    if (nearest != Money.TOO_CLOSE) {
      scaled(nearest, scale);
    }
    return nearest != Money.TOO_CLOSE;
  }

  private CsvBuffer scaled(long units, int scale) {
    makeRoom(NumberFormatter.LONGEST);
    size = NumberFormatter.write(units, scale, buffer, size);
    buffer[size++] = ',';
    return this;
  }

  private void makeRoom(int length) {
    if (size + length >= buffer.length) {
      grow(length);
    }
  }

  /** It stands apart so that the quick compiler inlines the test above. */
  private void grow(int length) {
    buffer = Arrays.copyOf(buffer, 2 * (size + length));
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
