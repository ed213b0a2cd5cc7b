package dev.rayic.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.report.NumberFormatter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a CSV report, until they are written out. A market's report has millions of numbers, so
 * they are written straight into bytes. Text that a spreadsheet would run as a formula gets an
 * apostrophe before it.
 */
public final class CsvBuffer implements CellFormat<CsvBuffer> {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
  private static final byte[] NOTHING = "0.00,".getBytes(UTF_8);
  private static final int MOST_REMEMBERED = 4096;

  /** Dates, names and messages recur in every fund, and quoting them takes longest. */
  private final Map<Object, byte[]> remembered = new HashMap<>();

  private byte[] buffer = new byte[128];
  private int size;

  /** Null unless it is finite. */
  static @Nullable BigDecimal atMost(int decimals, @Nullable Double number) {
    if (number == null || !Double.isFinite(number)) {
      return null;
    }
    return number.doubleValue() == number.intValue()
        ? BigDecimal.valueOf(number.intValue())
        : atMost(decimals, BigDecimal.valueOf(number));
  }

  static BigDecimal atMost(int decimals, BigDecimal number) {
    return number.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  /** The commonest cells go first, and with no call through the interface. */
  @Override
  public CsvBuffer format(@Nullable Object cell) {
    if (cell instanceof String words) {
      return words(words);
    }
    return cell instanceof BigDecimal number ? decimal(number) : CellFormat.super.format(cell);
  }

  @Override
  public CsvBuffer none() {
    return words("");
  }

  @Override
  public CsvBuffer count(int number) {
    return scaled(number, 0);
  }

  @Override
  public CsvBuffer decimal(BigDecimal number) {
    if (number.signum() == 0 && number.scale() == 2) {
      return put(NOTHING);
    }
    return Money.fitsLong(number)
        ? scaled(Money.unscaled(number), number.scale())
        : put((number.toPlainString() + ",").getBytes(UTF_8));
  }

  @Override
  public CsvBuffer real(double number) {
    return format(atMost(12, number));
  }

  /** With just so many decimals, up to six. */
  CsvBuffer real(double number, int decimals) {
    double units = number * POWERS[decimals];
    if (Math.abs(units) < 1e18) {
      return scaled(Math.round(units), decimals);
    }
    return Double.isNaN(number) ? none() : format(atMost(decimals, number));
  }

  @Override
  public CsvBuffer date(LocalDate date) {
    return recurring(date);
  }

  @Override
  public CsvBuffer sentence(Text text) {
    return recurring(text);
  }

  /** Most codes need neither quotation marks nor a guard, and are copied as they are. */
  @Override
  public CsvBuffer words(String words) {
    int length = words.length();
    makeRoom(length);
    for (int i = 0; i < length; i++) {
      char c = words.charAt(i);
      if (!isPlain(c, i)) {
        return recurring(words);
      }
      buffer[size + i] = (byte) c;
    }
    size += length;
    buffer[size++] = ',';
    return this;
  }

  private static boolean isPlain(char c, int place) {
    return (c >= 'A' && c <= 'z') || (c >= '.' && c <= '9') || (c == '-' && place > 0);
  }

  private CsvBuffer recurring(Object value) {
    byte[] cell = remembered.get(value);
    if (cell == null) {
      if (remembered.size() == MOST_REMEMBERED) {
        remembered.clear();
      }
      cell = (quoted(value.toString()) + ",").getBytes(UTF_8);
      remembered.put(value, cell);
    }
    return put(cell);
  }

  private static String quoted(String cell) {
    int plain = 0;
    while (plain < cell.length() && isPlain(cell.charAt(plain), plain)) {
      plain++;
    }
    if (plain == cell.length()) {
      return cell;
    }
    String safe = FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    // Excel under a Turkish locale cuts at semicolons, so what follows one starts a cell too.
    return FORMAT.format(
        safe.indexOf(';') < 0 ? safe : safe.replaceAll(";(\\s*\"?[=+\\-@])", ";'$1"));
  }

  /** Cells that {@link #toBytes} gave. */
  CsvBuffer put(byte[] cells) {
    return put(cells, 0, cells.length);
  }

  CsvBuffer put(byte[] cells, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(cells, from, buffer, size, to - from);
    size += to - from;
    return this;
  }

  /** The cells so far, each with its comma, to be put in many rows. */
  public byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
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

  public int size() {
    return size;
  }

  public void drainTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
